// What the kernel tells all its clients. Text is gathered into few messages, since Jupyter drops a flood of them.
import { newMessage, type Message } from "../messages.js";

const GATHER_MS = 50;

export class Broadcast {
  private gathered?: { name: string; text: string; request: Message };
  private timer?: NodeJS.Timeout;

  constructor(private readonly send: (message: Message) => void) {}

  publish(type: string, content: object, request?: Message): void {
    this.flush();
    this.send(newMessage(type, content, request));
  }

  write(name: string, text: string, request: Message): void {
    if (this.gathered?.name === name && this.gathered.request.header.msg_id === request.header.msg_id) {
      this.gathered.text += text;
      return;
    }
    this.flush();
    this.gathered = { name, text, request };
    this.timer = setTimeout(() => this.flush(), GATHER_MS);
  }

  flush(): void {
    if (!this.gathered) return;
    const { name, text, request } = this.gathered;
    this.gathered = undefined;
    clearTimeout(this.timer);
    this.send(newMessage("stream", { name, text }, request));
  }
}
