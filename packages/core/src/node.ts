// Files, packages and threads.
export {};
