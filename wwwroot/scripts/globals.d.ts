// What our scripts put on the window. A cached page's inline part may meet a later release's file, so these only grow.

interface AtomicStyles {
  add(rules?: string[]): unknown;
  adopt(response: any, html: string, url?: string): unknown;
  trust(key: string): unknown;

  /** Only until loader.js has called it. */
  start?(loader?: Loader): void;
}

interface Loader extends AtomicStyles {
  adapt(response: Response, resource: RequestInfo | URL, options?: RequestInit): Response;
}

type ThemeSettings = [
  names: string[],
  storageKey: string,
  mirrors: string[],
  queries: [name: string, query: string][],

  /** Those of the names that mean the default theme. A script that is told them also hears clicks itself. */
  otherNames?: string[],
  ...axes: [name: string, names: string[], otherNames: string[]][],
];

interface ChoiceState {
  /** What the server wrote. */
  given: string | null;
  choice?: string | null;
  show(choice?: string | null): void;
}

interface ThemeState extends ChoiceState {
  settings: ThemeSettings;
  axes?: AxisState[];
}

interface AxisState extends ChoiceState {
  name: string;
  names: string[];
  otherNames: string[];

  /** In local storage. */
  key: string;
}

interface AtomicTheme {
  get(axis?: string): string | null;
  set(name?: string | null, axis?: string): void;
  system(): void;
  current(axis?: string): string;
  preview(name?: string | null, axis?: string): void;
  state: ThemeState;
}

interface Window {
  atomicStyles?: AtomicStyles;
  atomicTheme?: AtomicTheme;
}
