import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import lsp from "vscode-languageserver-protocol/node.js";
import { program, scratchFolder } from "./program.js";

const folder = scratchFolder();
const top = 'import "parts é.scase"\nclaim Top "Größe 🚀 安全" { require confidence >= 95%; supported by Trial }\n';
const parts = '/* 🚀 */ evidence Trial "Versuch" { confidence 99% }\nassumption Mains "m" { confidence 99% }\nassess Trial { assumes Mains }\n';
const [topUri, partsUri] = [["top.scase", top], ["parts é.scase", parts]].map(([name, text]) => {
  writeFileSync(join(folder, name), text);
  return pathToFileURL(join(folder, name)).href;
});

const server = spawn(program, ["lsp"], { stdio: ["pipe", "pipe", "inherit"] });
after(() => server.kill());
const client = lsp.createProtocolConnection(new lsp.StreamMessageReader(server.stdout), new lsp.StreamMessageWriter(server.stdin));
const diagnostics = new Map();
client.onNotification(lsp.PublishDiagnosticsNotification.type, (published) => void diagnostics.set(published.uri, published.diagnostics));
client.listen();

let version = 1;
const everything = lsp.Range.create(0, 0, 99, 0);
/** @returns {Promise<any>} */
const ask = (method, uri, rest = {}) => client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...rest });
const open = (uri, text) => client.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument: { uri, text, version, languageId: "scase" } });
const edit = (uri, text) => client.sendNotification(lsp.DidChangeTextDocumentNotification.type, { textDocument: { uri, version: ++version }, contentChanges: [{ text }] });
const hints = async () => (await ask("inlayHint", topUri, { range: everything })).map((hint) => hint.label);

/** JavaScript counts in UTF-16 units, as the protocol does. */
function rangeOf(text, word, line) {
  const start = text.split("\n")[line].indexOf(word);
  return lsp.Range.create(line, start, line, start + word.length);
}

const trial = { position: rangeOf(top, "Trial", 1).start };

test("starts, and hints at the confidence", async () => {
  const { capabilities } = await client.sendRequest(lsp.InitializeRequest.type, { processId: null, rootUri: pathToFileURL(folder).href, capabilities: {} });
  await client.sendNotification(lsp.InitializedNotification.type, {});
  await open(topUri, top);
  const [hint] = await ask("inlayHint", topUri, { range: everything });
  assert.ok(capabilities.inlayHintProvider);
  assert.deepEqual([hint.label, hint.position, diagnostics.get(topUri)], ["98%", rangeOf(top, '安全"', 1).end, []]);
});

test("follows an unsaved edit in an imported file", async () => {
  await open(partsUri, parts);
  await edit(partsUri, parts.replace("99%", "90%"));
  assert.deepEqual(await hints(), ["89%, needs confidence >= 95%"]);
  await edit(partsUri, parts.replace("99%", "90"));
  assert.deepEqual(await hints(), []);
  assert.deepEqual(diagnostics.get(partsUri).map((found) => [found.code, found.range]), [["SC2010", rangeOf(parts, "99", 0)]]);
  await edit(partsUri, parts);
});

test("finds the definition, the references and the derivation", async () => {
  assert.deepEqual(await ask("definition", topUri, trial), { uri: partsUri, range: rangeOf(parts, "Trial", 0) });
  assert.equal((await ask("references", topUri, { ...trial, context: { includeDeclaration: false } })).length, 2);
  assert.match((await ask("hover", topUri, trial)).contents.value, /Doubt = 2%.*Mains/s);
  assert.deepEqual((await ask("documentSymbol", partsUri)).map((symbol) => symbol.name), ["Trial", "Mains", "Trial"]);
});

test("renames across both files, but not onto another name", async () => {
  const { changes } = await ask("rename", partsUri, { position: rangeOf(parts, "Trial", 0).start, newName: "1st trial" });
  const newText = "`1st trial`";
  assert.deepEqual(changes, { [topUri]: [{ range: rangeOf(top, "Trial", 1), newText }], [partsUri]: [0, 2].map((line) => ({ range: rangeOf(parts, "Trial", line), newText })) });
  await assert.rejects(ask("rename", topUri, { ...trial, newName: "Mains" }), /already declared/);
});

test("offers a fix for a misspelt name and keyword", async () => {
  const text = top.replace("Trial", "Trail").replace("require", "requier");
  await edit(topUri, text);
  const fixes = await ask("codeAction", topUri, { range: everything, context: { diagnostics: [] } });
  assert.deepEqual(fixes.flatMap((fix) => fix.edit.changes[topUri]), [{ range: rangeOf(text, "requier", 1), newText: "require" }, { range: rangeOf(text, "Trail", 1), newText: "Trial" }]);
});

test("completes what fits, in a half-written file", async () => {
  const complete = async (typed) => {
    await edit(topUri, `import "parts é.scase"\nclaim Top "t" {\n${typed}`);
    return (await ask("completion", topUri, { position: { line: 2, character: typed.length } })).map((item) => item.label);
  };
  assert.deepEqual(await complete("assumes "), ["Mains"]);
  assert.deepEqual(await complete("supported by Tr"), ["Trial"]);
  assert.deepEqual(await complete("require "), ["confidence", "mean", "volume", "doubt sum", "complete", "no", "approved by", "each"]);
  assert.deepEqual((await complete('evidence E "e" { ob')).filter((word) => ["observed", "supported by"].includes(word)), ["observed"]);
  assert.deepEqual(await ask("formatting", topUri, { options: {} }), []);
});

test("formats, and gives the report", async () => {
  await edit(topUri, 'claim   Top "t"{undeveloped}');
  assert.equal((await ask("formatting", topUri, { options: {} }))[0].newText, 'claim Top "t" { undeveloped }\n');
  assert.match(/** @type {any} */ (await client.sendRequest("safetycase/report", { textDocument: { uri: topUri } })).html, /^<!DOCTYPE html>/);
});

test("shuts down in order", async () => {
  const exit = once(server, "exit");
  await client.sendRequest(lsp.ShutdownRequest.type);
  await client.sendNotification(lsp.ExitNotification.type);
  assert.deepEqual(await exit, [0, null]);
  client.dispose();
});
