// Each recipe of docs/cms.md, in its real engine. A test is skipped, with what to install, where that is missing.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { DIST, newPage, PROJECT, run, scratch, serve, until, visit } from './support/site.mjs';
import { hasWordPress, startWordPress } from './support/wordpress.mjs';

const RECIPES = join(PROJECT, 'demo/hosts/cms');
const PROFILE = join(RECIPES, 'profile.yaml');

/** All that could leave an attribute, a script or a JSON string, or be taken for a reference or a shortcode. */
const NAME = `Zoë "'><img src=x> </script> &quot;,&quot;x&quot;:&quot; &amp; \\ ~~.saveUrl [profile_form] -- 🙂`;

const works = (program, ...args) => spawnSync(program, args).status === 0;
const needs = (present, packages) => ({ skip: !present && `needs ${packages}` });

async function showsName(page) {
  assert.equal(await page.getByLabel('Name').inputValue(), NAME);
  assert.equal(await page.locator('img').count(), 0);
  assert.deepEqual(page.problems, []);
}

async function save(page, name) {
  await page.getByLabel('Name').fill(name);
  await page.getByRole('button', { name: 'Save' }).click();
  await until(() => page.textContent('output'), 'Saved.');
}

/** Builds a site of one page, with the package installed in it. A warning, as of a deprecation, fails the build. */
async function buildHugo(content) {
  const site = scratch();
  cpSync(join(RECIPES, 'hugo'), site, { recursive: true });
  cpSync(PROFILE, join(site, 'static/profile.yaml'));
  for (const [path, text] of Object.entries({
    'config.toml': 'baseURL = "/"\ndisableKinds = ["taxonomy", "term"]',
    'layouts/index.html': '<!doctype html>{{ .Content }}',
    'content/_index.md': `---\n---\n${content}`,
    'data/profile.json': JSON.stringify({ name: NAME, saveUrl: '/save' }),
    'node_modules/.bin/reactive-json': `#!/bin/sh\nexec "${process.execPath}" "${join(DIST, 'cli.js')}" "$@"`,
  })) {
    mkdirSync(join(site, path, '..'), { recursive: true });
    writeFileSync(join(site, path), text, { mode: 0o755 });
  }
  await run('sh', ['-e', 'render.sh'], { cwd: site, env: { ...process.env, npm_config_offline: 'true' } });
  await run('hugo', ['--minify', '--panicOnWarning', '--cacheDir', scratch()], { cwd: site });
  return { folders: { '/dist/': DIST, '/': join(site, 'public') } };
}

describe('the CMS recipes', () => {
  const hugo = needs(works('hugo', 'version'), 'hugo');
  it('Hugo: data reaches the field as it is', hugo, async (t) => {
    const page = await visit(t, await serve(t, await buildHugo('{{< rjbuild src="profile.yaml" data="profile" >}}')));
    await showsName(page);
    assert.equal(await page.evaluate(() => document.querySelector('reactive-json-root').data.saveUrl), '/save');
  });

  it('Hugo: a rendered page shows with no script, and saves with one', hugo, async (t) => {
    const files = { '/save': '{ "message": "Saved." }' };
    const origin = await serve(t, { files, ...(await buildHugo('{{< rendered profile >}}')) });
    const still = await newPage(t, { javaScriptEnabled: false });
    await still.goto(origin);
    await showsName(still);
    const page = await visit(t, origin);
    await until(() => page.locator('[data-rj-rendered]').count(), 0);
    await showsName(page);
    await save(page, 'Grace');
  });

  const twig = needs(works('php', '-r', 'require "Twig/autoload.php";'), 'php-cli and php-twig');
  it("Drupal's template, in Twig alone: data is escaped, and the token is sent", twig, async (t) => {
    const render = `
      require 'Twig/autoload.php';
      $twig = new Twig\\Environment(new Twig\\Loader\\FilesystemLoader('drupal'), ['autoescape' => 'html']);
      $script = '<script type="module" src="/dist/reactive-json.js?v=0.1.0"></script>';
      $twig->addFunction(new Twig\\TwigFunction('attach_library', fn () => $script, ['is_safe' => ['html']]));
      echo $twig->render('profile-form.html.twig', json_decode($argv[1], true));`;
    const variables = { document_url: '/profile.yaml', data: { name: NAME, saveUrl: '/save' }, csrf_token: 'a/b"c' };
    const markup = await run('php', ['-r', render, '--', JSON.stringify(variables)], { cwd: RECIPES });
    const saved = [];
    const origin = await serve(t, {
      files: { '/index.html': markup, '/profile.yaml': readFileSync(PROFILE), '/save': '{ "message": "Saved." }' },
      before: async (path, request) =>
        path === '/save' && saved.push([request.headers['x-csrf-token'], await json(request)]),
    });
    const page = await visit(t, origin);
    await showsName(page);
    await save(page, 'Grace');
    assert.deepEqual(saved, [['a/b"c', { name: 'Grace' }]]);
  });

  const wordpress = needs(hasWordPress, 'wordpress (or WORDPRESS_PATH), mariadb-server-core and php-mysql');
  it('WordPress: data is escaped, and only a request with the nonce saves', wordpress, async (t) => {
    const { url, cookie } = await startWordPress(t, {
      pluginFiles: [join(RECIPES, 'wordpress/reactive-json.php'), PROFILE, join(DIST, 'reactive-json.classic.js')],
      nickname: NAME,
      content: '[profile_form]',
    });
    const page = await newPage(t);
    await page.context().addCookies([cookie]);
    await page.goto(url);
    await showsName(page);
    await save(page, 'Grace');
    await page.reload();
    assert.equal(await page.getByLabel('Name').inputValue(), 'Grace');

    const withoutNonce = await page.evaluate(async () => {
      const { saveUrl } = document.querySelector('reactive-json-root').data;
      return (await fetch(saveUrl, { method: 'POST', body: new URLSearchParams({ name: 'Edith' }) })).status;
    });
    assert.equal(withoutNonce, 401);
  });
});
