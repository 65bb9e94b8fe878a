// A real WordPress on its own database, both in a scratch folder, with the recipe's plugin and one page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { run, scratch, until } from './site.mjs';

const SOURCE = process.env.WORDPRESS_PATH ?? '/usr/share/wordpress';
const MARIADB = '/usr/sbin/mariadbd';

export const hasWordPress = existsSync(join(SOURCE, 'wp-settings.php')) && existsSync(MARIADB);

const config = (socket, origin) => `<?php
define('DB_NAME', 'test');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', 'localhost:${socket}');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${origin}');
define('WP_SITEURL', '${origin}');
define('COOKIEHASH', 'test');
define('DISABLE_WP_CRON', true);
define('WP_DEFAULT_THEME', 'plain');
defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';`;

/** The site sends no request and no mail, and its pages show no avatar or emoji from elsewhere. */
const OFFLINE = `<?php
add_filter('pre_http_request', fn () => new WP_Error('offline'));
add_filter('pre_wp_mail', '__return_false');
add_filter('show_admin_bar', '__return_false');
remove_action('wp_head', 'print_emoji_detection_script', 7);`;

const THEME = `<!doctype html><meta charset="utf-8"><?php wp_head(); the_post(); the_content(); wp_footer();`;

const INSTALL = `
define('WP_INSTALLING', true);
require 'wp-load.php';
require 'wp-admin/includes/upgrade.php';
$user = wp_install('Test', 'author', 'author@site.invalid', false, '', wp_generate_password())['user_id'];
update_user_meta($user, 'nickname', wp_slash($argv[1]));
update_option('active_plugins', ['profile/reactive-json.php']);
$page = wp_insert_post(['post_type' => 'page', 'post_status' => 'publish', 'post_content' => $argv[2]]);
$cookie = ['name' => LOGGED_IN_COOKIE, 'value' => urlencode(wp_generate_auth_cookie($user, time() + 3600, 'logged_in'))];
echo "\\n", json_encode(compact('page', 'cookie'));`;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function start(t, program, args) {
  const child = spawn(program, args, { stdio: 'ignore' });
  t.after(() => child.kill() && once(child, 'exit'));
}

/** Gives the URL of a page with this `content`, and the cookie of a user with this `nickname`. */
export async function startWordPress(t, { pluginFiles, nickname, content }) {
  const [site, database] = [scratch(), scratch()];
  const socket = join(database, 'socket');
  const address = `127.0.0.1:${await freePort()}`;
  const origin = `http://${address}`;

  mkdirSync(join(database, 'test'));
  const storage = ['--no-defaults', `--datadir=${database}`, `--socket=${socket}`, `--user=${userInfo().username}`];
  start(t, MARIADB, [...storage, '--skip-networking', '--skip-grant-tables']);

  cpSync(SOURCE, site, { recursive: true, filter: (path) => existsSync(path) && !/wp-content|wp-config/.test(path) });
  const files = {
    'wp-config.php': config(socket, origin),
    'wp-content/mu-plugins/offline.php': OFFLINE,
    'wp-content/themes/plain/style.css': '/* Theme Name: Plain */',
    'wp-content/themes/plain/index.php': THEME,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(join(site, path, '..'), { recursive: true });
    writeFileSync(join(site, path), text);
  }
  for (const path of pluginFiles) cpSync(path, join(site, 'wp-content/plugins/profile', path.split('/').at(-1)));

  await until(() => existsSync(socket));
  const output = await run('php', ['-r', INSTALL, '--', nickname, content], { cwd: site });
  const { page, cookie } = JSON.parse(output.split('\n').at(-1));
  start(t, 'php', ['-S', address, '-t', site]);
  await until(async () => (await fetch(`${origin}/wp-content/themes/plain/style.css`)).ok);
  return { url: `${origin}/?page_id=${page}`, cookie: { ...cookie, url: origin } };
}
