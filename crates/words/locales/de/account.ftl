## Notices from the portal and the desk

account-password-changed-title = Neues Passwort
account-password-changed = Das Passwort für Ihr Portal wurde geändert. Waren das nicht Sie? Dann melden Sie sich bitte sofort bei uns.
account-email-changed-title = E-Mail-Adresse geändert
account-email-changed = Die E-Mail-Adresse zu Ihrem Anschluss wurde geändert. Waren das nicht Sie? Dann melden Sie sich bitte sofort bei uns.
account-line-shared-title = Anschluss hinzugefügt
account-line-shared = Ihr Anschluss wurde zu einer anderen Anmeldung hinzugefügt. In den Einstellungen sehen Sie, zu welcher, und können das beenden.
account-token-created-title = Neuer Lesezugang
account-token-created = Für Ihren Anschluss wurde ein Lesezugang erstellt. In den Einstellungen können Sie ihn widerrufen.
account-full-numbers-declared-title = Vollständige Rufnummern
account-full-numbers-declared = Ab der nächsten Abrechnungsperiode zeigt Ihr Einzelentgeltnachweis die Rufnummern vollständig.
account-handed-in-title = Bei uns eingelangt
account-handed-in = Ihr Anliegen ist bei uns eingelangt. Den Stand sehen Sie im Portal unter Services.
account-quote-ready-title = Unser Angebot ist da
account-quote-ready = Der Preis für das Entsperren Ihres Handys steht fest. Im Portal unter Services können Sie ihn annehmen.
account-case-done-title = Erledigt
account-case-done = Ihr Anliegen ist erledigt. Näheres sehen Sie im Portal unter Services.
account-case-failed-title = Nicht durchgeführt
account-case-failed = Wir konnten Ihrem Anliegen nicht nachkommen. Den Grund sehen Sie im Portal unter Services.
account-bar-delayed-title = Die Sperre ist noch nicht bestätigt
account-bar-delayed = Das Netz konnte Ihre SIM noch nicht sperren. Bei uns gilt die Sperre, und die SIM bekommt keine Codes. Wir versuchen es weiter, und unser Team ist verständigt.
account-auto-top-up-set-title = Automatische Aufladung eingerichtet
account-auto-top-up-set = Für Ihren Anschluss wurde die automatische Aufladung eingerichtet oder geändert. Waren das nicht Sie, schalten Sie sie im Portal aus.
account-card-declined-title = Karte abgelehnt
account-card-declined = Ihre Karte wurde abgelehnt oder eine Zahlung zurückgebucht, daher pausiert die automatische Aufladung. Laden Sie selbst auf oder schalten Sie sie im Portal wieder ein.
account-ceiling-reached-title = Monatsgrenze erreicht
account-ceiling-reached = Wir haben nicht automatisch aufgeladen, weil das Ihre Monatsgrenze überschreiten würde. Im Portal können Sie selbst aufladen.

## Notices that name their order or request

about-handed-in = Ihr Anliegen „{ $subject }“ ist bei uns eingelangt. Den Stand sehen Sie im Portal.
about-done = „{ $subject }“ ist erledigt. Näheres sehen Sie im Portal.
about-failed = „{ $subject }“ wurde nicht durchgeführt. Näheres sehen Sie im Portal.
about-other = { $text } Das betrifft „{ $subject }“.

## One-time codes

account-code-title = Ihr Code
account-code-sign-in = { $code } ist Ihr Code für die Anmeldung. Er gilt 10 Minuten. Geben Sie ihn niemandem weiter, auch uns nicht.
account-code-proof = { $code } ist Ihr Code, um eine Änderung oder Bestellung zu bestätigen. Er gilt 10 Minuten. Geben Sie ihn niemandem weiter.
account-code-add-line = Mit dem Code { $code } kann eine andere Person Ihren Anschluss sehen und verwalten. Er gilt 10 Minuten. Geben Sie ihn nur weiter, wenn Sie das wollen.
account-code-new-email = { $code } ist Ihr Code, um diese E-Mail-Adresse zu bestätigen. Er gilt 10 Minuten.

## Mail

account-mail-about = Diese Mitteilung betrifft die Rufnummer { $number }.
