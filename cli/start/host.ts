/** What the bundled program cannot do or know by itself. The launcher supplies it. */
export interface Host {
  /** The folder of the launcher. */
  readonly directory: string;
  importModule(url: string): Promise<Record<string, unknown>>;
}
