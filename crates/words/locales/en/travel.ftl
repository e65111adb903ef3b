travel-title = Travel
travel-lead-own = What works for you abroad and what it costs, before you set off.
travel-lead-visitor = What works abroad and what it costs, for any country and any tariff.
travel-where = Where are you going?
travel-choose = Pick a country
travel-region-name = { $region } (priced as { $country })
travel-region-title = Other prices in { $region }
travel-region-text = There, and close to it, your phone uses the networks of another country: { $country }. Their prices apply.
travel-region-link = See what applies there
travel-ask = Show the country
travel-prompt = Pick a country to see what applies there.
travel-not-abroad = Pick a country outside Austria.
travel-all-prices = All zones and roaming prices
travel-emergency = In an emergency: 112
travel-emergency-text = The European emergency number is free, and works with no credit and despite a bar. Outside Europe another number may apply.

## One country

travel-summary-like-home = You call and browse here as you do at home.
travel-summary-surcharge = Home prices apply here, for you at present with a surcharge.
travel-summary-world = Roaming prices apply here, also when you are called. Your minutes and SMS do not.
travel-summary-barred = While your bar is set, only emergency calls work here.
travel-stopped = Does not work now: { $what }
travel-costs = What it costs
travel-call-home = Call to Austria
travel-call-local = Call within the country
travel-sms = SMS to Austria
travel-not-now = Stopped
travel-basis = All prices { $basis }
travel-data-zone = For data this is { $zone }.
travel-out-of-zone = Calls and SMS to countries outside zone 1 cost extra.
travel-try-number = The price of a particular number
travel-data-left = Your data there
travel-left-of = of { $total } left, until { $until }
travel-past-eu-data = After that you go on with your data for home, at a surcharge of { $price } per GB.
travel-add-ons = More data for the trip
travel-no-tie = Your tie to Austria is not proven
travel-no-tie-text = Show that you live, work or study here, and your tariff works in the EU as at home.
travel-prove-tie = Hand in proof

## Fair use

travel-fair-use = Fair use in the EU
travel-fair-use-how = How is this counted?
travel-fair-use-rule = An EU day is a day on which you use your line only in zone 1. If { $months } months hold more than { $days } EU days, and more than half of your use fell on them, we warn you. A surcharge applies only if the { $warning } days after that go mostly the same way. A minute, a message and a MB each count the same.
travel-eu-days = Days in the EU
travel-eu-days-of = of { $days } allowed in { $months } months
travel-eu-share = Share of your use
travel-eu-share-of = half is allowed
travel-clear = All clear
travel-clear-next = We warn you only when both figures are over. There is no fair-use surcharge without a warning.
travel-warned = Warned
travel-warned-next = We watch your use until { $until }. If both days and use are mostly in the EU by then, a surcharge follows. Otherwise all is clear again.
travel-surcharged = Surcharged
travel-surcharged-next = You pay a surcharge in the EU, for now until { $until }. Then we look again: if either figure is within its limit, it ends.
travel-tie-due = Please prove your tie to Austria by { $by }. Otherwise a surcharge applies in the EU after that.
travel-tie-missing = With no proven tie to Austria, a surcharge applies in the EU from the first day.

## The spending limit

travel-limit = Spending limit for data
travel-limit-text = When data abroad has cost the limit in a calendar month, we stop it and ask you.
travel-spent = This month
travel-stops-at = Stops at
travel-no-limit = Lifted
