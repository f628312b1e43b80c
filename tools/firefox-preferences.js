// The user.js of the Firefox that the tests and browsers.mjs start. It turns off what Firefox fetches unasked, and
// sends whatever is left to the server that started it, which refuses it. Loopback is never proxied.
user_pref('network.proxy.type', 1);
user_pref('network.proxy.http', '127.0.0.1');
user_pref('network.proxy.http_port', PROXY_PORT);
user_pref('network.proxy.ssl', '127.0.0.1');
user_pref('network.proxy.ssl_port', PROXY_PORT);
user_pref('network.proxy.allow_bypass', false);
user_pref('network.proxy.failover_direct', false);
user_pref('network.dns.disabled', true);
user_pref('network.trr.mode', 5);
user_pref('network.captive-portal-service.enabled', false);
user_pref('network.connectivity-service.enabled', false);
user_pref('app.normandy.enabled', false);
user_pref('browser.newtabpage.enabled', false);
user_pref('browser.region.network.url', '');
user_pref('browser.safebrowsing.update.enabled', false);
user_pref('browser.safebrowsing.malware.enabled', false);
user_pref('browser.safebrowsing.phishing.enabled', false);
user_pref('datareporting.healthreport.uploadEnabled', false);
user_pref('datareporting.policy.dataSubmissionEnabled', false);
user_pref('dom.push.connection.enabled', false);
user_pref('extensions.getAddons.cache.enabled', false);
user_pref('extensions.systemAddon.update.enabled', false);
user_pref('extensions.update.enabled', false);
user_pref('media.gmp-manager.updateEnabled', false);

// Nothing may open in front of the page or interrupt its script.
user_pref('browser.aboutwelcome.enabled', false);
user_pref('browser.preonboarding.enabled', false);
user_pref('browser.shell.checkDefaultBrowser', false);
user_pref('browser.startup.homepage_override.mstone', 'ignore');
user_pref('dom.max_script_run_time', 0);
