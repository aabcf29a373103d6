const blanks = /<span data-page-of="([\w-]+)"><\/span>/g;

/** A browser cannot say on which page a link ends, so a report with contents is printed once to find out, and then again. */
export async function printWithContents(
  html: string,
  print: (page: string) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const [proof, names] = [await print(html), [...html.matchAll(blanks)].map(([, name = ""]) => name)];
  if (!names.length) return proof;
  const { getDocumentProxy } = await import("unpdf");
  const document = await getDocumentProxy(new Uint8Array(proof));
  async function pageOf(name: string): Promise<[string, number | ""]> {
    const [page] = (await document.getDestination(name)) ?? [];
    return [name, page ? (await document.getPageIndex(page)) + 1 : ""];
  }
  const pages = new Map(await Promise.all(names.map(pageOf)));
  await document.loadingTask.destroy();
  return print(html.replaceAll(blanks, (_, name: string) => `<span>${pages.get(name)}</span>`));
}
