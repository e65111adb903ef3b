packages-lead-book = Ein Paket startet sofort und verlängert sich, solange Ihr Guthaben reicht.
packages-lead-switch = Ein Wechsel gilt ab { $on }, mit Ihrer nächsten Laufzeit. Bis dahin können Sie ihn ändern oder zurücknehmen.
packages-prepaid-only = Pakete gibt es nur für Wertkarten. Ihr Tarif enthält seine Freieinheiten bereits.
packages-unknown = Dieses Paket gibt es nicht. Wählen Sie eines aus der Liste.
packages-per-days = für { $days } Tage
packages-example = Beispielpreis, kein echtes Angebot
packages-yours = Ihr Paket
packages-reserved = Reserviert
packages-cancelled = Gekündigt
packages-from = Ab { $on }
packages-switch-pending = Wechsel vorgemerkt
packages-undo-switch = Wechsel zurücknehmen
packages-undo-cancel = Kündigung zurücknehmen

packages-book = { $package } buchen
packages-book-lead = Das Paket verlängert sich, bis Sie es kündigen.
packages-switch = Zu { $package } wechseln
packages-switch-lead = Ihr jetziges Paket läuft bis zu seinem Ende weiter. Erst dann zahlen Sie das neue.
packages-keep = Bei { $package } bleiben
packages-keep-lead = Ihr Paket verlängert sich wie bisher.
packages-cancel = { $package } kündigen
packages-cancel-lead = Sie nutzen Ihr Paket bis zu seinem Ende. Danach gelten die Basispreise.
packages-cancel-reserved-lead = Das Paket startet dann nicht mehr, wenn Sie aufladen.
packages-cancel-now = Jetzt kündigen
packages-cancel-first = Für { $package } fehlen Ihnen { $short }, und eine Aufladung könnte stattdessen { $reserved } starten. Kündigen Sie zuerst { $reserved }, das ist kostenlos. Laden Sie dann auf und buchen Sie { $package }.
packages-drops-switch = Damit entfällt auch Ihr vorgemerkter Wechsel zu { $package }.
packages-drops-reservation = Damit endet auch Ihre Reservierung von { $package }.
packages-begins = Beginn
packages-ends = Ende
packages-at-once = Sofort
packages-fee = Paketpreis
packages-fee-each = { $fee } alle { $days } Tage
packages-switch-fee = Einmalig beim Wechsel

packages-booked = { $package } läuft.
packages-switch-noted = Ihr Wechsel zu { $package } ist vorgemerkt.
packages-kept = Sie bleiben bei { $package }.
packages-cancel-noted = { $package } ist gekündigt.

packages-lead-contract = Ihr Tarif, seine Optionen und Zusatzpakete, wenn Sie mehr brauchen.
packages-lead-deactivated = Dieser Anschluss ist deaktiviert. Sie können daher nichts buchen.
packages-not-included = Nicht enthalten
packages-eu-figures = Vertrag: { $contract } · EU-Recht: { $legal }
packages-figures-from = Preise inkl. USt. Die Werte gelten für eine Laufzeit ab { $on }. In der EU bekommen Sie die Daten laut Vertrag oder laut EU-Recht, je nachdem, was mehr ist.
packages-less-eu-title = Weniger Daten in der EU
packages-less-eu = In der EU hätten Sie { $other } statt { $own }.
packages-your-tariff = Ihr Tarif
packages-net-for-month = für { $month }, exkl. USt.
packages-net-per-days = für { $days } Tage, exkl. USt.

## Add-ons

add-on-section = Zusatzpakete
add-on-section-lead = Ein Zusatzpaket startet sofort und kommt zu Ihren Freieinheiten dazu.
add-on-jump = Sofort mehr Daten oder Minuten
add-on-managers-only = Zusatzpakete bucht für Sie, wer die Rufnummern Ihrer Firma verwaltet.
add-on-yours = Ihre Zusatzpakete
add-on-running = Läuft
add-on-scope-data = Für Österreich und die EU, ohne Aufschlag.
add-on-scope-world = Für Reisen außerhalb der EU.
add-on-scope-intl = Von Österreich in die inkludierten Länder.
add-on-afterwards = Danach
add-on-renews = Verlängert sich
add-on-ends-by-itself = Endet von selbst
add-on-valid-until = Gültig bis
add-on-runs-until = Läuft bis { $on }.
add-on-renews-on = Verlängert sich um { $fee } am { $on }.
add-on-cancel = Kündigen
add-on-cancel-lead = Sie nutzen das Zusatzpaket bis zu seinem Ende. Erst danach können Sie es wieder buchen.
add-on-cancel-now = Jetzt kündigen

## A contract's options

option-net-per-month = pro Monat, exkl. USt.
option-off = Nicht gebucht. Wenn Sie buchen, zahlen Sie ab dem ersten Monat.
option-trial = Gratis-Test
option-trial-text = Derzeit gratis. Ab { $on } zahlen Sie für jeden begonnenen Monat, wenn Sie nicht vorher kündigen.
option-renews = Der nächste Monat beginnt am { $on }.
option-ends = Endet am { $on }. Es wird nichts mehr verrechnet.
option-managers-only = Diese Option kann nur buchen oder kündigen, wer die Rufnummern Ihrer Firma verwaltet.
option-book-lead = Die Option läuft, bis Sie sie kündigen. Sie zahlen für jeden begonnenen Monat.
option-cancel-lead = Sie nutzen die Option bis zu ihrem Ende, und es wird nichts mehr verrechnet. Bis dahin können Sie die Kündigung zurücknehmen.
option-each-month = Pro Monat
option-charged-from = Verrechnet ab

## The cheapest package

advice-title = Das günstigste Paket für mich
advice-lead = Was Ihre eigene Nutzung mit jedem Paket gekostet hätte, und ohne Paket.
advice-too-early = Für einen Vergleich wissen wir zu wenig. Wir vergleichen ganze Laufzeiten der letzten drei Monate und haben keine mit Daten zu Ihrer Nutzung.
advice-use-changed = Ihre Nutzung hat sich zuletzt geändert, daher ist es für einen Rat zu früh. Schauen Sie nach dieser Laufzeit wieder vorbei.
advice-fits = Passt am besten zu Ihnen
advice-with = Mit { $package }
advice-without = Ohne Paket
advice-stay = Bleiben Sie bei { $package }: Kein anderes Paket passt besser zu Ihrer Nutzung.
advice-stay-without = Bleiben Sie ohne Paket: Keines passt besser zu Ihrer Nutzung.
advice-suits-better = { $with } fahren Sie besser als jetzt, wenn Ihre Nutzung so bleibt, wie sie war.
advice-saves =
    { $with } hätten Sie in { $periods ->
        [one] der letzten Laufzeit
       *[other] den letzten { $periods } Laufzeiten
    } { $saving } gespart.
advice-lasts-longer =
    { $with } hätten Ihre Daten länger gereicht, um { $more } mehr in { $periods ->
        [one] der letzten Laufzeit
       *[other] den letzten { $periods } Laufzeiten
    }.
advice-our-pick = Unser Rat
advice-as-now = Wie jetzt
advice-paid = Was Sie bezahlt haben: { $span }
advice-total = Insgesamt
advice-less = { $amount } weniger als bezahlt
advice-more = { $amount } mehr als bezahlt
advice-same = gleich viel wie bezahlt
advice-fees = Paketpreise
advice-usage = Nutzung dazu
advice-ran-out = Wäre ausgegangen
advice-needed = Wäre nötig gewesen
advice-stopped = Ihnen hätten { $volume } Daten gefehlt.
advice-method = Wir haben Ihre Anrufe, Nachrichten und Daten dieser Tage für jede Wahl neu berechnet, zu den damaligen Preisen und mit den Zusatzpaketen, die dafür nötig gewesen wären. Eine Wahl gilt nicht als günstiger, wenn Ihre Daten damit früher gestoppt worden wären.
