nav-settings = Einstellungen
settings-sign-in = Anmeldung
settings-data = Ihre Daten
settings-own-line = Diese Einstellungen gelten für Ihre eigene Rufnummer { $number }.
settings-sim-alone = Derzeit kommen Sie nur mit Ihrer SIM-Karte herein. Mit Passwort oder E-Mail-Adresse können Sie sie auch ohne Handy sperren oder den PUK abfragen.
settings-password-set = Festgelegt
settings-none-yet = Noch nicht festgelegt
settings-devices =
    { $count ->
        [one] Nur dieses
       *[other] { $count } Geräte
    }
settings-lines = Rufnummern und Zugriff
settings-shared =
    { $count ->
        [0] Niemand hat Ihre Rufnummer hinzugefügt
        [one] Eine weitere Anmeldung hat Zugriff
       *[other] { $count } weitere Anmeldungen haben Zugriff
    }
settings-tokens =
    { $count ->
        [0] Für Widgets und Home Assistant
        [one] Ein Token
       *[other] { $count } Tokens
    }
settings-language = Sprache
settings-language-differs = Unsere SMS und E-Mails kommen noch auf Englisch. Wählen Sie hier Deutsch, um sie auf Deutsch zu bekommen.
settings-language-text = Für das Portal und für unsere SMS und E-Mails.

password-choose = Passwort wählen
password-choose-lead = Mit einem Passwort kommen Sie auch herein, wenn Ihr Handy weg oder gesperrt ist.
password-change = Neues Passwort wählen
password-change-lead = Es ersetzt das alte und meldet Ihre anderen Geräte ab.
password-new = Neues Passwort
password-hint = Mindestens 12 Zeichen. Gut eignen sich ein paar Wörter ohne Zusammenhang.
password-save = Passwort speichern
password-not-now = Jetzt nicht
password-saved = Ihr Passwort ist gespeichert. Alle anderen Geräte sind abgemeldet.
password-length = Wählen Sie ein Passwort mit { $least } bis { $most } Zeichen.
password-guessable = Dieses Passwort ist zu leicht zu erraten. Wählen Sie keines, das viele verwenden, und verzichten Sie auf Ihren Namen, Ihre Rufnummer, Tastenfolgen und Wiederholungen.

email-title = E-Mail-Adresse
email-lead = Für Codes, wenn Ihr Handy keine SMS empfängt, und auf Wunsch für Mitteilungen.
email-unused = Derzeit verschicken wir keine E-Mails.
email-current = Ihre Adresse
email-confirmed = Bestätigt
email-new = Neue E-Mail-Adresse
email-hint = Zur Bestätigung schicken wir einen Code dorthin.
email-send = Code senden
email-sent = Wir haben sechs Ziffern an { $address } geschickt. Sie gelten 10 Minuten.
email-confirm = Adresse bestätigen
email-saved = Ihre E-Mail-Adresse ist bestätigt.
email-remove = Entfernen
email-removed = Ihre E-Mail-Adresse ist entfernt.
invalid-email = Geben Sie eine E-Mail-Adresse ein, zum Beispiel name@example.org.

devices-title = Angemeldete Geräte
devices-lead = Wenn Sie eines nicht kennen, melden Sie es ab und ändern Sie Ihr Passwort.
devices-unknown = Unbekanntes Gerät
devices-since = Seit { $at }
devices-this = Dieses Gerät
devices-sign-out-others = Alle anderen abmelden
devices-signed-out = Das Gerät ist abgemeldet.
devices-others-signed-out = Alle anderen Geräte sind abgemeldet.

tokens-title = Lese-Tokens
tokens-lead = Mit einem Token kann ein Widget oder Home Assistant Guthaben und Freieinheiten lesen. Es kann nichts bestellen und sieht keine Verbindungen.
tokens-none = Sie haben kein Token.
tokens-new = Neues Token
tokens-name = Name
tokens-name-hint = Wofür es ist, zum Beispiel „Home Assistant“.
tokens-name-invalid = Geben Sie einen Namen mit höchstens 60 Zeichen ein.
tokens-name-taken = Sie haben schon ein Token mit diesem Namen. Wählen Sie einen anderen.
tokens-too-many = Sie können höchstens { $most } Tokens haben. Widerrufen Sie zuerst eines.
tokens-create = Token erstellen
tokens-yours = Ihr Token
tokens-once = Kopieren Sie es jetzt. Wir zeigen es nur dieses eine Mal.
tokens-try = Ausprobieren
tokens-try-text = Die Antwort ist JSON, mit Guthaben, Zeitraum und Freieinheiten.
tokens-since = Erstellt am { $on }
tokens-revoke = Widerrufen
tokens-revoked = Das Token ist widerrufen.

export-title = Alle meine Daten herunterladen
export-text = Eine Datei mit dem, was wir zu { $number } gespeichert haben: Ihre Angaben und Einstellungen, alle Buchungen und Verbindungen, Mitteilungen, Aufträge und Rechnungen. Gewählte Nummern stehen darin wie im Einzelentgeltnachweis.
export-download = Als JSON herunterladen
export-too-large = Ihre Rufnummer hat zu viele Verbindungen für eine Datei. Bitte melden Sie sich bei uns, dann schicken wir sie Ihnen.
