// Files that are dropped or chosen. One is opened; several, or a folder, go to the Files view a few at a time.
import { fieldsOf, send, uploadLimit } from "./requests.js";

const FILES_A_REQUEST = 10;
const readingFields = () => fieldsOf(null, document.getElementById("reading"));

export function sendFiles(action, files) {
  if (files.length === 1 && action !== "files.add") {
    const fields = readingFields();
    fields.set("file", files[0]);
    return send(action, fields);
  }
  const batches = [];
  for (const file of files) {
    const size = file.size > uploadLimit ? 0 : file.size;
    let batch = batches.at(-1);
    if (!batch || batch.count === FILES_A_REQUEST || batch.size + size > uploadLimit) {
      batches.push((batch = { fields: readingFields(), count: 0, size: 0 }));
    }
    if (file.size > uploadLimit) batch.fields.append("too_large", file.name);
    else batch.fields.append("file", file);
    batch.count += 1;
    batch.size += size;
  }
  let done = 0;
  for (const { fields, count } of batches) {
    send("files.add", fields, { progress: { label: "Reading", done, total: files.length } });
    done += count;
  }
}

async function filesBelow(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const [reader, files] = [entry.createReader(), []];
  for (;;) {
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!some.length) return files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    for (const below of some) files.push(...(await filesBelow(below)));
  }
}

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, async (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type !== "drop") return;
    const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
    if (!entries.some((entry) => entry.isDirectory)) sendFiles("opening.upload", [...event.dataTransfer.files]);
    else sendFiles("files.add", (await Promise.all(entries.map(filesBelow))).flat());
  });
}
