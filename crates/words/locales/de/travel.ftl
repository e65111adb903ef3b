travel-title = Reisen
travel-lead-own = Was im Ausland für Sie geht und was es kostet, bevor Sie losfahren.
travel-lead-visitor = Was im Ausland geht und was es kostet, für jedes Land und jeden Tarif.
travel-where = Wohin geht die Reise?
travel-choose = Land wählen
travel-region-name = { $region } (Preise wie { $country })
travel-region-title = Andere Preise in { $region }
travel-region-text = Dort und in der Nähe nutzt Ihr Handy die Netze eines anderen Landes: { $country }. Es gelten deren Preise.
travel-region-link = Was dort gilt
travel-ask = Land anzeigen
travel-prompt = Wählen Sie ein Land, und Sie sehen, was dort gilt.
travel-not-abroad = Wählen Sie ein Land außerhalb Österreichs.
travel-all-prices = Alle Zonen und Roamingpreise
travel-emergency = Im Notfall: 112
travel-emergency-text = Der Euronotruf ist kostenlos und geht auch ohne Guthaben und trotz Sperre. Außerhalb Europas kann eine andere Nummer gelten.

## One country

travel-summary-like-home = Hier telefonieren und surfen Sie wie zu Hause.
travel-summary-surcharge = Hier gelten die Preise von zu Hause, für Sie derzeit mit Aufschlag.
travel-summary-world = Hier gelten Roamingpreise, auch wenn Sie angerufen werden. Freiminuten und Frei-SMS gelten nicht.
travel-summary-barred = Solange Ihre Sperre gilt, gehen hier nur Notrufe.
travel-stopped = Geht derzeit nicht: { $what }
travel-costs = Was es kostet
travel-call-home = Anruf nach Österreich
travel-call-local = Anruf im Land
travel-sms = SMS nach Österreich
travel-not-now = Gestoppt
travel-basis = Alle Preise { $basis }
travel-data-zone = Für Daten gilt hier { $zone }.
travel-out-of-zone = Anrufe und SMS in Länder außerhalb der Zone 1 kosten extra.
travel-try-number = Preis für eine bestimmte Nummer
travel-data-left = Ihre Daten dort
travel-left-of = von { $total } übrig, bis { $until }
travel-past-eu-data = Danach surfen Sie mit Ihren Inlandsdaten weiter, mit { $price } Aufschlag je GB.
travel-add-ons = Mehr Daten für die Reise
travel-no-tie = Ihr Bezug zu Österreich ist nicht nachgewiesen
travel-no-tie-text = Mit einem Nachweis von Wohnsitz, Arbeit oder Studium gilt Ihr Tarif in der EU wie zu Hause.
travel-prove-tie = Nachweis einreichen

## Fair use

travel-fair-use = Fair Use in der EU
travel-fair-use-how = Wie wird gezählt?
travel-fair-use-rule = Ein EU-Tag ist ein Tag, an dem Sie Ihren Anschluss nur in Zone 1 nutzen. Hatten Sie in { $months } Monaten mehr als { $days } EU-Tage und an ihnen mehr als die Hälfte Ihrer Nutzung, warnen wir Sie. Erst wenn auch die { $warning } Tage danach überwiegend so verlaufen, gilt ein Aufschlag. Eine Minute, eine Nachricht und ein MB zählen gleich viel.
travel-eu-days = Tage in der EU
travel-eu-days-of = von { $days } erlaubten in { $months } Monaten
travel-eu-share = Anteil der Nutzung
travel-eu-share-of = erlaubt ist die Hälfte
travel-clear = In Ordnung
travel-clear-next = Erst wenn beide Werte darüber liegen, warnen wir Sie. Ohne Warnung gibt es keinen Fair-Use-Aufschlag.
travel-warned = Gewarnt
travel-warned-next = Wir beobachten Ihre Nutzung bis { $until }. Überwiegen bis dahin Tage und Nutzung in der EU, gilt danach ein Aufschlag. Sonst ist alles wieder in Ordnung.
travel-surcharged = Mit Aufschlag
travel-surcharged-next = In der EU gilt für Sie ein Aufschlag, vorerst bis { $until }. Dann prüfen wir neu: Liegt einer der Werte im Rahmen, entfällt er.
travel-tie-due = Bitte weisen Sie bis { $by } Ihren Bezug zu Österreich nach. Sonst gilt danach in der EU ein Aufschlag.
travel-tie-missing = Ohne nachgewiesenen Bezug zu Österreich gilt in der EU vom ersten Tag an ein Aufschlag.

## The spending limit

travel-limit = Kostenlimit für Daten
travel-limit-text = Erreichen die Kosten für Daten im Ausland in einem Kalendermonat das Limit, stoppen wir die Daten und fragen Sie.
travel-spent = In diesem Monat
travel-stops-at = Stopp bei
travel-no-limit = Aufgehoben
