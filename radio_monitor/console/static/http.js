// Requests to the monitor. A failure is an Error whose message can be shown as it is.

const TIMEOUT_MS = 8000;

export async function request(path, options = {}) {
  let response;
  try {
    response = await fetch(path, { signal: AbortSignal.timeout(TIMEOUT_MS), ...options });
  } catch {
    throw new Error("The monitor did not answer.");
  }
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  const error = new Error(problem.detail ?? `The monitor answered ${response.status} ${response.statusText}.`);
  throw Object.assign(error, { status: response.status });
}

export async function getJson(path) {
  return (await request(path)).json();
}

export function post(path, body = {}) {
  return request(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });
}
