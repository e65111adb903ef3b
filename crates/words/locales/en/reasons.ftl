## What was used

reason-visited = Used abroad: { $country }, { $zone }.
reason-used = Used: { $used }.
reason-billed = { $used }, billed as { $billed } (increment { $increment }).
reason-billed-blocks = { $used }, billed as { $billed } (in blocks of { $block }).
reason-draw = { $quantity } from { $product } ({ $allowance }).

## Why no allowance covered it

reason-no-allowance = You had no allowance for this.
reason-used-up = Your allowance for this was used up.
reason-used-up-midway = That used up your allowance.
reason-eu-data-used-up = Your data allowance for the EU was not enough for this.
reason-country-not-included = { $country } is not among your included countries.
reason-special-not-included = Special numbers ({ $range }) are not part of any package.
reason-never-included = { $kind } are not part of any package.
reason-no-tie = Without a proven tie to Austria, your package's data works only at home.
reason-world-zone = Included minutes and SMS do not apply in this zone.

## The sum

reason-part = { $clause }: { $sum }.
reason-times = { $times } × { $price } = { $amount }
reason-times-per = { $times } × { $price } per { $per } = { $amount }
reason-pro-rata = { $quantity } at { $price } per { $per } = { $amount }
reason-minute = minute
reason-own-increment = This part is billed by the increment { $increment }.
reason-lowered = The law lowers this price from { $contract } to { $price }.
reason-merged = The network reported this use in { $count } records. We count it once.
reason-stopped = { $quantity } still got through although data had stopped. You pay nothing for that.
reason-waived = You had reached your spending limit for data abroad, so we waive { $amount }.
reason-total = In all: { $amount }.
reason-total-rounded = In all, worked out exactly and rounded once: { $amount }.
reason-net = Prices exclude VAT.
reason-included = You pay nothing extra for this.
reason-emergency = Emergency calls are always free.
reason-free = This costs nothing.

## The clauses

reason-clause-base = Base price
reason-clause-to-eu = Price to a country on the EU list
reason-clause-to-world = Price to the rest of the world
reason-clause-receipt = Price of delivery receipts
reason-clause-mms = MMS price by size
reason-clause-special = Price of the special number
reason-clause-provider-price = The provider's own price
reason-clause-provider-limit = The most this number may cost
reason-clause-roaming = Roaming price of the zone you were in
reason-clause-out-of-zone-one = Price from zone 1 to the other country's zone
reason-clause-surcharge-no-tie = EU surcharge without a proven tie to Austria
reason-clause-surcharge-fair-use = EU surcharge under the fair-use rules
reason-clause-surcharge-past-eu-data = Surcharge beyond your EU data

## What it rests on

reason-source = { $clause } ({ $terms })
reason-source-example = { $clause } ({ $terms }; example price)
reason-source-allowance = Allowances of { $product }
reason-source-cap = Cap on surcharges (EU Roaming Regulation)
reason-source-limit = Spending limit for data (EU Roaming Regulation)
