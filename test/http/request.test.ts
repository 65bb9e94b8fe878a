import { endpoint } from '../support/endpoint.ts';
import { $, addRoot, click, codes, errors, expect, until } from '../support/page.ts';
import { buttons, exchange, idle, into } from './support.ts';

/** The test server again, under a name that makes it another origin. */
const OTHER = location.origin.replace('127.0.0.1', 'localhost');
const CORS = { 'access-control-allow-origin': '*' };

describe('the request pipeline', () => {
  afterEach(() => void (document.cookie = 'XSRF-TOKEN=; max-age=0'));

  it('loads a document with the headers, the method and the XSRF cookie', async () => {
    const api = endpoint();
    document.cookie = 'XSRF-TOKEN=a%3Db';
    addRoot({ rjBuildUrl: api.url, rjBuildFetchMethod: 'Post', headersForRjBuild: { 'X-Team': 'blue' } });
    const { method, text, headers, reply } = await api.next();
    expect([method, text, headers['x-team'], headers['x-xsrf-token']]).to.deep.equal(['POST', '{}', 'blue', 'a=b']);
    expect(headers.accept).to.equal('application/json, text/plain, */*');
    await reply({ body: { renderView: [{ type: 'p', content: 'here' }] } });
    await until(() => $('p')?.textContent, 'here');
  });

  it('keeps the XSRF cookie from another origin', async () => {
    const api = endpoint();
    document.cookie = 'XSRF-TOKEN=secret';
    const { root } = await buttons(into(OTHER + api.url, 'v'), {}, { allowedOrigins: `${OTHER}/` });
    const { method, headers } = await exchange(api, { body: [1], headers: CORS });
    expect([method, headers['x-xsrf-token'], root.data.v]).to.deep.equal(['GET', undefined, [1]]);
  });

  it('refuses an origin that is not allowed, before anything is sent', async () => {
    const api = endpoint();
    const { heard } = await buttons(into(OTHER + api.url, 'v'), {}, { allowedOrigins: '' });
    await click('button');
    await until(codes, ['unsafe']);
    expect([heard[0].type, await api.requests()]).to.deep.equal(['responseError', []]);
  });

  it('with allowed origins, follows a redirect within its own origin only', async () => {
    const [api, target] = [endpoint(), endpoint()];
    await target.always({ body: [1], headers: CORS });
    const { root } = await buttons(into(api.url, 'v'), {}, { allowedOrigins: '' });
    await exchange(api, { status: 307, headers: { location: OTHER + target.url } });
    expect([codes(), await target.requests()]).to.deep.equal([['request'], []]);
    await exchange(api, { status: 307, headers: { location: target.url } });
    expect(root.data.v).to.deep.equal([1]);
  });

  it('with allowed origins, follows no redirect from another origin', async () => {
    const [api, target] = [endpoint(), endpoint()];
    await buttons(into(OTHER + api.url, 'v'), {}, { allowedOrigins: OTHER });
    await exchange(api, { status: 302, headers: { ...CORS, location: target.url } });
    expect([codes(), await target.requests()]).to.deep.equal([['unsafe'], []]);
  });

  it('reads JSON whatever its content type or encoding, and other text as text', async () => {
    const api = endpoint();
    const { root } = await buttons(into(api.url, 'v'));
    await exchange(api, { body: '\uFEFF{"a": 1, "__proto__": {"b": 1}}', headers: { 'content-type': 'text/html' } });
    expect(Object.entries(root.data.v)).to.deep.equal([['a', 1]]);
    await exchange(api, { bytes: [0x22, 0xe9, 0x22] });
    expect(root.data.v).to.equal('é');
    await exchange(api, { body: '~~.secret' });
    expect([root.data.v, codes()]).to.deep.equal(['~~.secret', []]);
  });

  it('sends a body with a file as a multipart form', async () => {
    const api = endpoint();
    const { root } = await buttons(
      { what: 'submitData', url: api.url, data: { user: '~~.user' }, refreshAppOnResponse: false },
      {},
      { headersForRjBuild: { 'Content-Type': 'application/json' } },
    );
    root.setData('user', { age: 7, note: null, photos: [new File(['bytes'], 'a.txt')] });
    const { text, headers } = await exchange(api, {});
    const form = await new Response(text, { headers: { 'content-type': headers['content-type'] } }).formData();
    expect([...form.keys()]).to.deep.equal(['user[age]', 'user[note]', 'user[photos][0]']);
    expect(await form.get('user[photos][0]').text()).to.equal('bytes');
  });

  it('sends a body too large to outlive the page', async () => {
    const api = endpoint();
    await buttons({ what: 'submitData', url: api.url, refreshAppOnResponse: false }, { text: 'é'.repeat(50_000) });
    expect((await exchange(api, {})).json.data.text).to.have.length(50_000);
  });

  it('names a URL or a header that cannot be used', async () => {
    await buttons([into('http://', 'v'), into('/', 'v')], {}, { headersForRjBuild: { 'a b': 'c' } });
    for (const id of ['#b0', '#b1']) await click(id).then(() => idle(id));
    expect(errors[0].message).to.match(/not a valid URL/);
    expect(errors[1].message).to.match(/name/i);
  });
});
