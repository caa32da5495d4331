import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';

/** Lighter than fetch, whose own cost would flatter every ratio. */
export class Client {
  agent = new Agent({ keepAlive: true });

  constructor(url, key) {
    Object.assign(this, { url, key });
  }

  send(path, body) {
    const headers = { authorization: `Bearer ${this.key}`, 'content-type': 'application/json' };
    return new Promise((resolve, reject) => {
      request(this.url + path, { method: body ? 'POST' : 'GET', headers, agent: this.agent }, (response) => {
        if (response.statusCode !== 200) reject(new Error(`${path} answered ${response.statusCode}`));
        text(response).then(resolve, reject);
      })
        .on('error', reject)
        .end(body);
    });
  }

  /** The reply's text. A refusal is quick, so it must never pass for a measurement. */
  async post(query, variables) {
    const reply = await this.send('/graphql', JSON.stringify({ query, variables }));
    if (reply.includes('"errors":') || reply.includes('"violations":[{')) throw new Error(reply);
    return reply;
  }

  /** The value of the operation's one field. */
  async ask(query, variables) {
    return Object.values(JSON.parse(await this.post(query, variables)).data)[0];
  }

  mutate(field, input, selection = '') {
    const type = `${field[0].toUpperCase()}${field.slice(1)}Input!`;
    return this.ask(
      `mutation ($input: ${type}) { ${field}(input: $input) { violations { message } ${selection} } }`,
      { input },
    );
  }
}
