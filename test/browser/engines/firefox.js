// Drives Firefox over WebDriver BiDi.
import { launch } from "puppeteer-core";

/** What Firefox would fetch unasked, beyond what Puppeteer turns off. */
const NO_BACKGROUND_REQUESTS = {
  "app.normandy.enabled": false,
  "browser.newtabpage.activity-stream.showSponsoredTopSites": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

export async function openFirefox(executablePath, { proxyPort, env }) {
  const browser = await launch({
    browser: "firefox",
    executablePath,
    timeout: 120_000,
    // Without this, a release of Firefox ignores "services.settings.server".
    env: { ...env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: {
      ...NO_BACKGROUND_REQUESTS,
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": proxyPort,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": proxyPort,
      "network.proxy.failover_direct": false,
      "network.proxy.allow_bypass": false,
    },
  });
  const page = await browser.newPage();
  await page.setViewport({ width: 1300, height: 900 });
  return {
    goto: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (script, ...values) => page.evaluate(script, ...values),
    type: (text) => page.keyboard.type(text),
    pressTab: () => page.keyboard.press("Tab"),
    close: () => browser.close(),
  };
}
