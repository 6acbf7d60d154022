/** What a workbench shows. The keys are the link's parameters: `input`, `file`, `colors`, `view`, `lang`, `question` and the views' controls. */
export type State = Readonly<Record<string, string | undefined>>;
