// WebKit evaluates a worker's entry a second time if a lazy chunk imports from it, so the entry holds nothing.
// The import is dynamic, because the bundler would merge a static one into this file, or drop it.
import("./worker.ts").catch(reportError);
