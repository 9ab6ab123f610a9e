// The worker's end of a `Remote`.
import { messageOf } from "./dom.ts";
import { READY, type Context, type Reply, type Request } from "./remote.ts";

export type Handlers = Record<string, (input: never, context: Context<never>) => unknown>;

export function answerCalls(handlers: Handlers): void {
  const controllers = new Map<number, AbortController>();
  const reply: (message: Reply) => void = self.postMessage.bind(self);
  self.addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    const { id } = data;
    if (!("name" in data)) return controllers.get(id)?.abort();
    const controller = new AbortController();
    controllers.set(id, controller);
    try {
      const context = { signal: controller.signal, tell: (news: unknown) => reply({ id, news }) };
      reply({ id, value: await handlers[data.name](data.input as never, context) });
    } catch (error) {
      reply({ id, error: messageOf(error) });
    } finally {
      controllers.delete(id);
    }
  });
  self.postMessage(READY);
}
