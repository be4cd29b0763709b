// Shows this server's OpenAPI description, with nothing fetched from anywhere else.

import { el } from "./dom.js";
import { getJson } from "./http.js";

function prose(text) {
  const parts = text?.replace(/(?<!\n)\n(?![\n-])/g, " ").split("`");
  return parts && el("p", { class: "prose" }, parts.map((part, index) => (index % 2 ? el("code", {}, part) : part)));
}

function typeOf(schema = {}) {
  const name = schema.$ref?.split("/").pop();
  if (name) return el("a", { href: `#${name}` }, name);
  if (schema.anyOf) return schema.anyOf.map((choice, index) => [index > 0 && " or ", typeOf(choice)]);
  if (schema.enum) return schema.enum.join(" | ");
  if (schema.type === "array") return ["list of ", typeOf(schema.items)];
  return schema.type ?? "any";
}

function table(rows) {
  const row = ([name, ...cells]) => el("tr", {}, el("th", { scope: "row" }, name), cells.map((cell) => el("td", {}, cell)));
  return rows.length > 0 && el("table", {}, el("tbody", {}, rows.map(row)));
}

function contentOf({ content = {} }) {
  return Object.entries(content).map(([media, { schema }]) => (media === "application/json" ? typeOf(schema) : media));
}

function operationCard({ path, method, description, summary, parameters = [], requestBody, responses }) {
  return el(
    "section",
    { class: "card" },
    el("h3", { class: "row" }, el("span", { class: "badge" }, method.toUpperCase()), el("code", {}, path)),
    prose(description ?? summary),
    table([
      ...parameters.map((parameter) => [`${parameter.name} (${parameter.in})`, typeOf(parameter.schema), prose(parameter.description)]),
      ...(requestBody ? [["Body", contentOf(requestBody), ""]] : []),
      ...Object.entries(responses).map(([status, response]) => [status, contentOf(response), response.description]),
    ]),
  );
}

function schemaCard([name, { description, properties = {}, required = [] }]) {
  const rows = Object.entries(properties).map(([key, schema]) => [key, typeOf(schema), !required.includes(key) && "optional"]);
  return el("section", { class: "card", id: name }, el("h3", {}, name), prose(description), table(rows));
}

const { info, paths, components } = await getJson("/api/openapi.json");
const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ path, method, group: operation.tags?.[0] ?? "Other", ...operation })),
);
const groups = [...new Set(operations.map(({ group }) => group))];
document.querySelector("main").append(
  el("h1", {}, `HTTP API ${info.version}`),
  prose(info.description),
  ...groups.flatMap((name) => [el("h2", {}, name), ...operations.filter(({ group }) => group === name).map(operationCard)]),
  el("h2", {}, "Types"),
  ...Object.entries(components.schemas).map(schemaCard),
);
