site-description = Guthaben, Paket und Services Ihrer Rufnummer auf einen Blick.
skip-to-content = Zum Inhalt springen
back = Zurück
credit = Guthaben
free-of-charge = Kostenlos

nav-label = Hauptmenü
nav-overview = Übersicht
nav-top-up = Aufladen
nav-packages = Pakete
nav-services = Services
nav-statements = Nachweise
nav-usage = Verbrauch
nav-travel = Reisen
nav-prices = Preise
nav-messages = Mitteilungen
nav-unread = ungelesen
pager-newer = Neuere
pager-older = Ältere
nav-more = Mehr

form-problem = Das hat nicht geklappt
form-problem-title = Fehler:
form-sent-before = Dieses Formular wurde schon einmal gesendet. Prüfen Sie Ihre Angaben und senden Sie es noch einmal.
form-too-many-attempts-hours = Zu viele Versuche. Bitte probieren Sie es in { $hours } Stunden wieder.
form-too-many-attempts =
    { $minutes ->
        [one] Zu viele Versuche. Bitte probieren Sie es in einer Minute wieder.
       *[other] Zu viele Versuche. Bitte probieren Sie es in { $minutes } Minuten wieder.
    }
