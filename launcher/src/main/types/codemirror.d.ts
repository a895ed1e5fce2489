// The part of CodeMirror 5 that the workbench uses.
declare function CodeMirror(parent: HTMLElement, options: CodeMirror.Options): CodeMirror.Editor;

declare namespace CodeMirror {
  const Pass: object;
  function defineMode<State>(name: string, make: () => Mode<State>): void;
  function Doc(text: string, mode: string): Doc;

  interface Doc {
    getValue(): string;
  }

  interface Position {
    line: number;
    ch: number;
  }

  interface Options {
    mode?: string;
    lineNumbers?: boolean;
    lineWrapping?: boolean;
    matchBrackets?: boolean;
    placeholder?: string;
    screenReaderLabel?: string;
    tabSize?: number;
    viewportMargin?: number;
    extraKeys?: Record<string, string | false | (() => unknown)>;
  }

  interface Mode<State> {
    startState(): State;
    copyState(state: State): State;
    token(stream: Stream, state: State): string | null;
    indent(state: State): number | object;
  }

  interface Stream {
    column(): number;
    eatSpace(): boolean;
    match(pattern: RegExp | string): RegExpMatchArray | boolean | null;
    next(): string | undefined;
    current(): string;
    skipToEnd(): void;
    sol(): boolean;
    eol(): boolean;
  }

  interface Mark {
    clear(): void;
  }

  interface Editor extends Doc {
    setValue(text: string): void;
    swapDoc(doc: Doc): Doc;
    setOption<Name extends keyof Options>(name: Name, value: Options[Name]): void;
    on(event: "changes", handler: () => void): void;
    execCommand(name: string): void;
    focus(): void;
    refresh(): void;
    getLine(line: number): string | undefined;
    lastLine(): number;
    getCursor(): Position;
    setCursor(position: Position): void;
    posFromIndex(index: number): Position;
    getStateAfter(line: number, precise: boolean): unknown;
    markText(from: Position, to: Position, options: { className: string }): Mark;
    addLineWidget(line: number, node: HTMLElement): Mark;
    scrollIntoView(position: Position, margin: number): void;
  }
}
