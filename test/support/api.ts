import { setTimeout } from "node:timers/promises";

/** Calls a local stack's API, with a token if one is given. */
export function apiAt(url, token) {
  const call = async (method, path, body) => {
    const response = await fetch(`${url}/api/${path}`, {
      method,
      body: body && JSON.stringify(body),
      headers: token ? { authorization: `Bearer ${token}` } : {},
    });
    return { code: response.status, retryAfter: response.headers.get("retry-after"), ...(await response.json()) };
  };
  async function until(id, test) {
    for (;;) {
      const job = await call("GET", `jobs/${id}`);
      if (job.code !== 429 && (job.code !== 200 || test(job))) return job;
      await setTimeout(50);
    }
  }
  return { call, until, ended: (id) => until(id, ({ status }) => status === "done" || status === "failed") };
}
