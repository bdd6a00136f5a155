// Says why the page cannot work here. It stands apart from the bundle, in the syntax of 2009, so that any browser reads it.
/* oxlint-disable no-var, no-unused-vars */
(function () {
  var oldest = document.querySelector('script[data-oldest]').getAttribute('data-oldest');

  /** Tests the last of the page's needs to reach Chrome, Firefox and Safari, in that order, and then a few others. */
  function isRecent() {
    try {
      return (
        CSS.supports('color', 'color-mix(in srgb, red, blue)') &&
        CSS.supports('selector(:has(a))') &&
        new RegExp('(?<=a)b').test('ab') &&
        'toSorted' in Array.prototype &&
        'structuredClone' in window &&
        'timeout' in AbortSignal
      );
    } catch (error) {
      return false;
    }
  }

  function obstacle() {
    if (!isRecent()) return 'This browser is too old for Spelter, which needs ' + oldest + ', or a later version.';
    if (typeof WebAssembly === 'undefined') {
      return (
        'WebAssembly is turned off in this browser, so Spelter cannot solve models. ' +
        'Lockdown Mode and other strict security settings do that. Exempt this site from them.'
      );
    }
    if (location.protocol === 'file:') return 'Spelter cannot run from a file. Open it from a web server.';
    if (window.origin === 'null') {
      return (
        'Spelter cannot run in this frame. ' +
        'The page that holds it must add allow-same-origin to the frame\u2019s sandbox attribute.'
      );
    }
  }

  var message = obstacle();
  if (!message) return;
  var notice = document.createElement('div');
  notice.setAttribute('role', 'alert');
  notice.style.cssText =
    'position: fixed; top: 0; left: 0; right: 0; z-index: 10000; padding: 1em; border-bottom: 2px solid #8a5a00;' +
    'background: #fff3cd; color: #222; font: 16px/1.5 sans-serif; pointer-events: auto';
  notice.textContent = message + ' ';
  // Whatever still works stays within reach, such as downloading a saved project.
  var dismiss = notice.appendChild(document.createElement('button'));
  dismiss.textContent = 'Dismiss';
  dismiss.style.cssText = 'border: 1px solid; border-radius: 4px; background: #fff; color: #222';
  dismiss.addEventListener('click', function () {
    document.body.removeChild(notice);
  });
  document.body.insertBefore(notice, document.body.firstChild);
})();
