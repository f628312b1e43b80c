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

type ThemeSettings = [names: string[], storageKey: string, mirrors: string[], queries: [name: string, query: string][]];

interface ThemeState {
  settings: ThemeSettings;

  /** The theme that the server wrote. */
  given: string | null;
  choice?: string | null;
  show(choice?: string | null): void;
}

interface AtomicTheme {
  get(): string | null;
  set(name?: string | null): void;
  system(): void;
  current(): string;
  preview(name?: string | null): void;
  state: ThemeState;
}

interface Window {
  atomicStyles?: AtomicStyles;
  atomicTheme?: AtomicTheme;
}
