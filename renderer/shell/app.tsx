import {
  ActionIcon,
  Button,
  createTheme,
  MantineProvider,
  Menu,
  Modal,
  SegmentedControl,
  TextInput,
} from "@mantine/core";
import { useColorScheme, useDocumentTitle, useHotkeys, type HotkeyItem } from "@mantine/hooks";
import { Notifications } from "@mantine/notifications";
import { createElement, lazy, Suspense, useEffect, useMemo, type ReactNode } from "react";
import type { Message } from "../../shared/i18n/message.ts";
import { createPresenter } from "../../shared/i18n/presenter.ts";
import { isOversized } from "../../shared/model/oversize.ts";
import { PresenterContext } from "../../shared/report/parts/presenter-context.ts";
import { shortcuts } from "../../shared/shortcuts.ts";
import { AnchoragePage } from "../anchorage/anchorage-page.tsx";
import { StudyPage } from "../anchorage/solid/study-page.tsx";
import { BeamPage } from "../beam/beam-page.tsx";
import { CalculationPage } from "../calculation/calculation-page.tsx";
import { LibraryPage } from "../calculation/library-page.tsx";
import { ConnectionPage } from "../connection/connection-page.tsx";
import { MessagesAt } from "../fields/messages.tsx";
import { run } from "../files/commands.ts";
import { dismissQuestion } from "../files/dialogs.ts";
import { Questions } from "../files/questions.tsx";
import { GirderPage } from "../girder/girder-page.tsx";
import { GuideCard, Guided } from "../guide/guide.tsx";
import { OversizedPage } from "../project/oversized-page.tsx";
import { ProjectPage } from "../project/project-page.tsx";
import { ReportPage } from "../report/report-page.tsx";
import { isUnsaved, tell, useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { useSettings, useView } from "../state/view.ts";
import { StrutTiePage } from "../strut-tie/strut-tie-page.tsx";
import { Boundary } from "./boundary.tsx";
import { StartPage } from "./start-page.tsx";
import { Toolbar } from "./toolbar.tsx";
import { Tree } from "./tree.tsx";

const Help = lazy(() => import("./help.tsx"));

const small = { defaultProps: { size: "xs" } };
const theme = createTheme({
  fontFamily: '"Pretendard Common", Pretendard, sans-serif',
  fontSizes: { xs: "12.5px", sm: "13px", md: "13px" },
  defaultRadius: "sm",
  // Lighter shades of blue fail the contrast check under white text.
  primaryShade: 9,
  components: {
    ActionIcon: ActionIcon.extend(small),
    Button: Button.extend(small),
    // The placeholder is a child that a menu may not have.
    Menu: Menu.extend({ defaultProps: { withInitialFocusPlaceholder: false } }),
    TextInput: TextInput.extend(small),
    SegmentedControl: SegmentedControl.extend(small),
    Modal: Modal.extend({ defaultProps: { withCloseButton: false, styles: { title: { fontWeight: 700 } } } }),
  },
});

// Under Electron the native menu owns the keys.
const hotkeys = window.anchorspan
  ? []
  : [...Object.entries(shortcuts), ["redo", "mod+Y"]].map(([name, keys = ""]): HotkeyItem => [
      keys,
      () => void run({ name: name as keyof typeof shortcuts }),
    ]);

const itemPages = {
  girders: GirderPage,
  anchorages: AnchoragePage,
  strutTieModels: StrutTiePage,
  connections: ConnectionPage,
  beams: BeamPage,
  calculations: CalculationPage,
};
const otherPages = {
  start: StartPage,
  project: ProjectPage,
  study: StudyPage,
  library: LibraryPage,
  report: ReportPage,
};

function CurrentPage(): ReactNode {
  const page = useView((view) => view.page);
  // Undo can take away the item that is on show.
  const exists = useProject(({ draft }) => "index" in page && draft[page.kind]?.[page.index] !== undefined);
  const oversized = useProject(
    ({ draft }) => "index" in page && isOversized(draft, { list: page.kind, index: page.index }),
  );
  if (!("index" in page)) return createElement(otherPages[page.kind]);
  if (oversized) return <OversizedPage list={page.kind} index={page.index} />;
  return exists ? createElement(itemPages[page.kind], { key: page.index, index: page.index }) : <ProjectPage />;
}

function Workspace(): ReactNode {
  const stale = useResults((results) => results.stale);
  const page = useView((view) => view.page);
  return (
    <main aria-busy={stale}>
      <MessagesAt exact path={[]} />
      {"index" in page && <MessagesAt exact path={[page.kind]} />}
      <Boundary>
        <Guided>
          <CurrentPage />
        </Guided>
      </Boundary>
    </main>
  );
}

/** A dialog that cannot be drawn would otherwise stay open unseen, and hold up every command. */
function closeOverlays(reason: Message): void {
  dismissQuestion();
  useView.setState({ helpOpen: false });
  tell(reason);
}

export function App(): ReactNode {
  const { language, units, theme: scheme } = useSettings();
  const presenter = useMemo(() => createPresenter(language, units), [language, units]);
  const systemScheme = useColorScheme(undefined, { getInitialValueInEffect: false });
  const helpOpen = useView((view) => view.helpOpen);
  useDocumentTitle(
    useProject((state) => `${isUnsaved(state) ? "● " : ""}${state.file?.name ?? state.draft.name} – Anchorspan`),
  );
  useHotkeys(hotkeys, []);
  useEffect(() => void (document.documentElement.lang = language), [language]);

  return (
    <MantineProvider theme={theme} forceColorScheme={scheme === "auto" ? systemScheme : scheme}>
      <PresenterContext value={presenter}>
        <div className="shell">
          <Boundary className="toolbar">
            <Toolbar />
          </Boundary>
          <Boundary className="tree">
            <Tree />
            <GuideCard />
          </Boundary>
          <Workspace />
        </div>
        <Boundary onFault={closeOverlays}>
          <Questions />
          <Suspense>{helpOpen && <Help />}</Suspense>
        </Boundary>
        <Notifications position="bottom-left" containerWidth={260} />
      </PresenterContext>
    </MantineProvider>
  );
}
