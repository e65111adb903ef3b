unit-days = { $count ->
    [one] 1 Tag
   *[other] { $count } Tage
}
name-net-amount = { $amount } exkl. USt.
name-basis-gross = brutto
name-basis-net = netto

## Zones

name-zone-home = Österreich
name-zone-one = Zone 1 (EU)
name-zone-world = Zone { $number }

## Allowances

name-allowance-data = Daten
name-allowance-eu-data = Daten in der EU
name-allowance-world-data = Daten weltweit
name-allowance-minutes = Minuten
name-allowance-sms = SMS
name-allowance-intl-minutes = Minuten ins Ausland
name-allowance-intl-sms = SMS ins Ausland
name-allowance-vpn-minutes = Firmeninterne Minuten

## Usage

name-kinds-call = Anrufe
name-kinds-sms = SMS
name-kinds-receipt = Empfangsbestätigungen
name-kinds-mms = MMS
name-kinds-data = Daten
name-usage-call = Anruf
name-usage-call-in = Eingehender Anruf
name-usage-call-vpn = Firmeninterner Anruf
name-usage-sms = SMS
name-usage-sms-in = Eingehende SMS
name-usage-receipt = Empfangsbestätigung
name-usage-mms = MMS
name-usage-mms-in = Eingehende MMS
name-usage-data = Daten
name-to-ordinary = Österreich
name-to-vpn = Eigene Firma
name-to-emergency = Notruf
name-to-free = Kostenlose Nummer

## What a volume is good for

name-activity-browsing = Surfen
name-activity-sd-video = SD-Video
name-activity-hd-video = HD-Video
name-activity-games = Online-Spiele
name-activity-uhd-video = 4K-Video
name-activity-voice = Internet-Telefonie
name-activity-music = Musik

## Services

name-service-puk = PUK-Auskunft
name-service-call-forwarding = Rufumleitung
name-service-voicemail-off = Mobilbox ausschalten
name-service-customer-password = Kundenkennwort ändern
name-service-bar-line = Sperre bei Verlust oder Diebstahl
name-service-bar-roaming = Roaming-Sperre
name-service-bar-data = Datensperre
name-service-bar-payments = Sperre für Zahlungsdienste
name-service-bar-premium = Sperre für Mehrwertnummern
name-service-sim-swap = SIM-Tausch
name-service-esim = eSIM-Profil
name-service-paper-statement = Einzelentgeltnachweis auf Papier
name-service-balance-letter = Guthabensbestätigung
name-service-account-overview = Kontoübersicht auf Papier
name-service-invoice-copy = Rechnungskopie auf Papier
name-service-warranty-copy = Nachdruck des Garantiebelegs
name-service-porting-info = Information zur Rufnummernmitnahme
name-service-porting = Rufnummernmitnahme
name-service-sim-unlock = Entsperren des Handys
name-service-loan-phone = Leihgerät
name-service-to-postpaid = Wechsel auf Vertrag
name-service-dunning-stop = Mahnstopp
name-service-reminder = Mahnung
name-service-further-reminder = Weitere Mahnung
name-service-block-for-breach = Sperre wegen Vertragsverletzung
name-service-returned-debit = Rücklastschrift
name-forward-always = Immer
name-forward-busy = Wenn besetzt
name-forward-no-reply = Wenn Sie nicht abheben
name-forward-unreachable = Wenn nicht erreichbar

## Money entries

name-entry-opening = Übernommenes Guthaben
name-entry-top-up = Aufladung
name-entry-reversal = Aufladung zurückgebucht
name-entry-bonus = Bonusguthaben
name-entry-refund = Gutschrift
refund-for = Für: { $what }, { $on }
name-entry-package = Paket { $product }
name-entry-switch = Wechsel auf { $product }
name-entry-add-on = Zusatzpaket { $product }
name-entry-option = Option { $product }
name-entry-deposit = Kaution für das Leihgerät
name-entry-deposit-returned = Kaution zurück
name-entry-inactivity = Entgelt bei Nichtnutzung
name-entry-payout-fee = Entgelt für die Auszahlung
name-entry-payout = Auszahlung des Guthabens
name-entry-forfeit = Verfallenes Guthaben
name-entry-monthly-fee = Grundentgelt { $month }
name-entry-activation-fee = Aktivierungsentgelt
name-entry-yearly-fee = Jährliche Servicepauschale
name-entry-index-credit = Gutschrift aus der Indexanpassung
name-entry-rounding = Rundung
name-entry-vat = Umsatzsteuer
name-entry-invoice = Rechnung für { $month }
name-entry-credit-applied = Mit der Rechnung verrechnet
name-entry-invoice-paid = Zahlung der Rechnung
