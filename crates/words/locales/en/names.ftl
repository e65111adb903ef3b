unit-days = { $count ->
    [one] 1 day
   *[other] { $count } days
}
name-net-amount = { $amount } excl. VAT
name-basis-gross = gross
name-basis-net = net

## Zones

name-zone-home = Austria
name-zone-one = Zone 1 (EU)
name-zone-world = Zone { $number }

## Allowances

name-allowance-data = Data
name-allowance-eu-data = Data in the EU
name-allowance-world-data = Data worldwide
name-allowance-minutes = Minutes
name-allowance-sms = SMS
name-allowance-intl-minutes = Minutes abroad
name-allowance-intl-sms = SMS abroad
name-allowance-vpn-minutes = Minutes within the company

## Usage

name-kinds-call = Calls
name-kinds-sms = SMS
name-kinds-receipt = Delivery receipts
name-kinds-mms = MMS
name-kinds-data = Data
name-usage-call = Call
name-usage-call-in = Incoming call
name-usage-call-vpn = Call within the company
name-usage-sms = SMS
name-usage-sms-in = Incoming SMS
name-usage-receipt = Delivery receipt
name-usage-mms = MMS
name-usage-mms-in = Incoming MMS
name-usage-data = Data
name-to-ordinary = Austria
name-to-vpn = Own company
name-to-emergency = Emergency number
name-to-free = Free number

## What a volume is good for

name-activity-browsing = browsing
name-activity-sd-video = SD video
name-activity-hd-video = HD video
name-activity-games = online games
name-activity-uhd-video = 4K video
name-activity-voice = internet calls
name-activity-music = music

## Services

name-service-puk = PUK lookup
name-service-call-forwarding = Call forwarding
name-service-voicemail-off = Voicemail off
name-service-customer-password = Change of hotline password
name-service-bar-line = Bar for loss or theft
name-service-bar-roaming = Roaming bar
name-service-bar-data = Data bar
name-service-bar-payments = Bar on payment services
name-service-bar-premium = Bar on premium numbers
name-service-sim-swap = SIM swap
name-service-esim = eSIM profile
name-service-paper-statement = Itemised statement on paper
name-service-balance-letter = Letter confirming your credit
name-service-account-overview = Account overview on paper
name-service-invoice-copy = Invoice copy on paper
name-service-warranty-copy = Copy of the warranty receipt
name-service-porting-info = Information on taking your number along
name-service-porting = Taking your number along
name-service-sim-unlock = Phone unlock
name-service-loan-phone = Loan phone
name-service-to-postpaid = Change to a contract
name-service-dunning-stop = Pause on reminders
name-service-reminder = Payment reminder
name-service-further-reminder = Further payment reminder
name-service-block-for-breach = Block for breach of contract
name-service-returned-debit = Returned direct debit
name-forward-always = Always
name-forward-busy = When busy
name-forward-no-reply = When you do not answer
name-forward-unreachable = When unreachable

## Money entries

name-entry-opening = Credit carried over
name-entry-top-up = Top-up
name-entry-reversal = Top-up reversed
name-entry-bonus = Bonus credit
name-entry-refund = Refund
refund-for = For: { $what }, { $on }
name-entry-package = Package { $product }
name-entry-switch = Switch to { $product }
name-entry-add-on = Add-on { $product }
name-entry-option = Option { $product }
name-entry-deposit = Deposit for the loan phone
name-entry-deposit-returned = Deposit returned
name-entry-inactivity = Inactivity fee
name-entry-payout-fee = Payout fee
name-entry-payout = Credit paid out
name-entry-forfeit = Credit forfeited
name-entry-monthly-fee = Monthly fee for { $month }
name-entry-activation-fee = Activation fee
name-entry-yearly-fee = Yearly service fee
name-entry-index-credit = Credit from indexation
name-entry-rounding = Rounding
name-entry-vat = VAT
name-entry-invoice = Invoice for { $month }
name-entry-credit-applied = Set against the invoice
name-entry-invoice-paid = Invoice paid
