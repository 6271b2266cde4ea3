export const ROOT = "api/v1/";

let signingIn;

function signIn() {
  const dialog = document.querySelector("#login");
  const input = dialog.querySelector("input");
  signingIn ??= new Promise((resolve) => {
    dialog.onclose = async () => {
      const headers = { Authorization: `Bearer ${input.value.replace(/[^!-~]/g, "")}` };
      const accepted = await fetch(`${ROOT}session`, { method: "POST", headers }).then((answer) => answer.ok, () => false);
      input.value = "";
      if (!accepted) {
        dialog.querySelector("p").textContent = "That is not this server's token.";
        return dialog.showModal();
      }
      signingIn = undefined;
      resolve();
    };
    dialog.showModal();
  });
  return signingIn;
}

/** The server's answer; a problem is thrown as an error with its `status`, `line` and `column`. */
export async function call(method, path, body, accept = "*/*") {
  const request = { method, body: body && JSON.stringify(body), headers: { "Content-Type": "application/json", Accept: accept } };
  const answer = await fetch(ROOT + path, request).catch(() => {
    throw new Error("The server does not answer.");
  });
  if (answer.status === 401) {
    await signIn();
    return call(method, path, body, accept);
  }
  if (answer.ok) return answer;
  const problem = await answer.json().catch(() => ({ title: `The server answered with status ${answer.status}.` }));
  throw Object.assign(new Error(problem.detail ?? problem.title), problem);
}

export async function json(method, path, body) {
  return (await call(method, path, body)).json();
}

export function analyse(command, body, format) {
  return call("POST", `analyses/${command}?format=${format}`, body);
}

async function parsed(html) {
  return new DOMParser().parseFromString(await html.text(), "text/html");
}

/** An analysis as a parsed HTML report. */
export async function report(command, body) {
  return parsed(await analyse(command, body, "html"));
}

/** One run of an analysis, as its data and as a parsed report. */
export async function dataAndReport(command, body) {
  const answer = await call("POST", `analyses/${command}`, { ...body, formats: ["html"] }, "multipart/form-data");
  const parts = await answer.formData();
  return { data: JSON.parse(await parts.get("json").text()), report: await parsed(parts.get("html")) };
}
