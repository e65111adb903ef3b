// A browser can go back to a refused form only by sending it again. The page that the form was on
// takes its place in the history. With any change here, raise the number in `paths::HISTORY_SCRIPT`.
history.replaceState(null, "", document.referrer || location.href);
