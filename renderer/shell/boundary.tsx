import { Alert, Button } from "@mantine/core";
import { Component, type ReactNode } from "react";
import { message, type Message } from "../../shared/i18n/message.ts";
import { useProject } from "../state/project.ts";
import { useResults } from "../state/results.ts";
import { currentPresenter, useView } from "../state/view.ts";

interface Props {
  /** Keeps the view's place in the layout. */
  className?: string;
  /** Deals with the fault, after which the view is tried again at once. */
  onFault?: (reason: Message) => void;
  children: ReactNode;
}

interface State {
  fault?: Message;
}

/** A fault in one view leaves the window, and the work in it, standing. The view is tried again at the next change. */
export class Boundary extends Component<Props, State> {
  override state: State = {};
  #stop: (() => void)[] = [];

  static getDerivedStateFromError(error: unknown): State {
    return { fault: message("app.fault", { detail: String(error) }) };
  }

  readonly #retry = (): void => {
    if (this.state.fault) this.setState({ fault: undefined });
  };

  override componentDidMount(): void {
    this.#stop = [useProject.subscribe(this.#retry), useResults.subscribe(this.#retry), useView.subscribe(this.#retry)];
  }

  override componentDidCatch(): void {
    if (!this.props.onFault || !this.state.fault) return;
    this.props.onFault(this.state.fault);
    this.#retry();
  }

  override componentWillUnmount(): void {
    for (const stop of this.#stop) stop();
  }

  override render(): ReactNode {
    const [{ fault }, { t, say }] = [this.state, currentPresenter()];
    if (!fault) return this.props.children;
    return (
      <Alert color="red" className={this.props.className}>
        <p>{`${say(fault)} ${t("page.workIsSafe")}`}</p>
        <Button variant="default" onClick={this.#retry}>
          {t("page.tryAgain")}
        </Button>
      </Alert>
    );
  }
}
