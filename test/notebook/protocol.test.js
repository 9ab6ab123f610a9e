// The kernel's messages, as Jupyter's own client sees them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratch } from "../support/cli.js";
import { startJupyterKernel } from "../support/jupyter-client.js";
import { hasJupyter } from "../support/jupyter.js";

const data = scratch();

describe.skipIf(!hasJupyter)("through jupyter_client", () => {
  let kernel;
  beforeAll(() => void (kernel = startJupyterKernel(data)));
  afterAll(() => kernel.close());
  const reply = async (type, content) => (await kernel.ask(type, content)).reply;
  const outputs = async (code) => (await kernel.execute(code)).outputs;

  test.each([false, true])("kernel_info (on the control channel: %s)", async (control) => {
    expect((await kernel.ask("kernel_info", {}, { control })).reply).toMatchObject({
      type: "kernel_info_reply",
      status: "ok",
      protocol_version: "5.3",
      language_info: { name: "typescript", file_extension: ".ts" },
    });
  });

  test("execute_input, stream and execute_result come in order, between busy and idle", async () => {
    const code = 'console.log("out"); console.error("err"); 6 * 7';
    const { reply, broadcast } = await kernel.execute(code);
    expect(reply).toMatchObject({ status: "ok", execution_count: 1, user_expressions: {} });
    expect(broadcast).toEqual([
      { type: "status", execution_state: "busy" },
      { type: "execute_input", code, execution_count: 1 },
      { type: "stream", name: "stdout", text: "out\n" },
      { type: "stream", name: "stderr", text: "err\n" },
      { type: "execute_result", execution_count: 1, data: { "text/plain": "42" }, metadata: {} },
      { type: "status", execution_state: "idle" },
    ]);
  });

  test("display_data, update_display_data and clear_output", async () => {
    const [shown, updated, cleared] = await outputs(
      'const line = require("tslab").newDisplay(); line.text("a"); line.html("<b>b</b>"); console.clear();',
    );
    expect(shown).toMatchObject({ type: "display_data", data: { "text/plain": "a" }, metadata: {} });
    expect(updated).toMatchObject({ type: "update_display_data", data: { "text/html": "<b>b</b>" } });
    expect(updated.transient.display_id).toBe(shown.transient.display_id);
    expect(cleared).toEqual({ type: "clear_output", wait: true });
  });

  test("error is the only output, and the reply repeats it", async () => {
    const { reply, outputs } = await kernel.execute('throw new RangeError("too far");');
    const failure = { ename: "RangeError", evalue: "too far", traceback: expect.any(Array) };
    expect(outputs).toEqual([{ type: "error", ...failure }]);
    expect(reply).toEqual({ type: "execute_reply", status: "error", execution_count: 3, ...failure });
  });

  test.each([
    [true, "aborted"],
    [false, "ok"],
  ])("with stop_on_error %s, the cell that waits is %s", async (stop_on_error, status) => {
    const codes = ["await new Promise((_, fail) => setTimeout(fail, 300))", "1"];
    const outcomes = await kernel.send(codes.map((code) => ["execute_request", { code, stop_on_error }]));
    expect(outcomes.map(({ reply }) => reply.status)).toEqual(["error", status]);
    expect((await kernel.execute("2")).reply.status).toBe("ok");
  });

  test("silent and store_history leave the count alone, and silent has no output", async () => {
    const { execution_count } = (await kernel.execute("0")).reply;
    const silent = await kernel.ask("execute", { code: "const quiet = 5; console.log(1); 2", silent: true });
    expect(silent.broadcast.map(({ type }) => type)).toEqual(["status", "status"]);
    const unstored = await kernel.ask("execute", { code: "quiet", store_history: false });
    expect(unstored.outputs[0].data).toEqual({ "text/plain": "5" });
    expect([silent.reply, unstored.reply]).toMatchObject([{ execution_count }, { execution_count }]);
  });

  test("user_expressions", async () => {
    const { user_expressions } = await reply("execute", { code: "", user_expressions: { a: "1 + 1", b: "nothing" } });
    expect(user_expressions).toMatchObject({ a: { data: { "text/plain": "2" } }, b: { status: "error" } });
  });

  test("history", async () => {
    for (const code of ["10 + 1", "10 + 2", "10 + 1"]) await kernel.execute(code);
    const history = async (query) => (await reply("history", { raw: true, output: false, ...query })).history;
    const codes = async (query) => (await history(query)).map(([, , code]) => code);
    const [[session, line, both]] = await history({ hist_access_type: "tail", n: 2, output: true });
    expect(both).toEqual(["10 + 2", "12"]);
    expect(await codes({ hist_access_type: "range", session, start: line, stop: line + 1 })).toEqual(["10 + 2"]);
    expect(await codes({ hist_access_type: "search", pattern: "10 + ?", unique: true })).toEqual(["10 + 2", "10 + 1"]);
  });

  test("complete counts characters as Jupyter does", async () => {
    expect(await reply("complete", { code: '"😀"; [1].toSor', cursor_pos: 14 })).toMatchObject({
      status: "ok",
      matches: ["toSorted"],
      cursor_start: 9,
      cursor_end: 14,
    });
  });

  test.each(["sol|ve", "solve(|", "solve(|)", "await solve(fiveVertexExample(), |)", "console.log(solve|(1))"])(
    "inspect at %s gives the signature and the doc comment",
    async (marked) => {
      await kernel.execute('import { fiveVertexExample, solve } from "kcsp";');
      const { data } = await reply("inspect", { code: marked.replace("|", ""), cursor_pos: marked.indexOf("|") });
      expect(data["text/plain"]).toMatch(/^[^\n]*solve\(instance: [^]*Finds a cheapest path/);
    },
  );

  test("inspect finds nothing where there is nothing", async () =>
    expect(await reply("inspect", { code: "1 + ", cursor_pos: 4 })).toMatchObject({ status: "ok", found: false }));

  test.each([
    ["await 1", "complete"],
    ["if (true) {", "incomplete"],
    ["`one\ntwo", "incomplete"],
    ["let = = 3", "invalid"],
  ])("is_complete finds %j %s", async (code, status) =>
    expect(await reply("is_complete", { code })).toMatchObject({ status }),
  );

  test("comm_info", async () =>
    expect(await reply("comm_info")).toEqual({ type: "comm_info_reply", status: "ok", comms: {} }));

  test("interrupt is answered, and harms nothing, when no cell runs", async () => {
    expect((await kernel.ask("interrupt", {}, { control: true })).reply).toEqual({
      type: "interrupt_reply",
      status: "ok",
    });
    expect(await outputs("quiet")).toMatchObject([{ data: { "text/plain": "5" } }]);
  });

  test("shutdown is answered, and ends even a busy kernel", async () => {
    // The loop waits for a file, so that it cannot start before its cell has ended.
    const go = join(data, "go");
    await kernel.execute(`setInterval(() => { while (require("node:fs").existsSync(${JSON.stringify(go)})); }, 10);`);
    writeFileSync(go, "");
    await new Promise((resume) => setTimeout(resume, 400));
    expect(await kernel.ask("shutdown", { restart: true }, { control: true, awaitExit: true })).toMatchObject({
      reply: { type: "shutdown_reply", status: "ok", restart: true },
      exitCode: 0,
    });
  });
});
