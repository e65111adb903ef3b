//! The demo's payment page.

use charging::Money;

use crate::pages::prelude::*;

pub fn page(id: &str, amount: Money, saves_card: bool) -> impl IntoView {
    let (other, words) = if saves_card {
        ("failing-card", t!("test-pay-failing-card"))
    } else {
        ("eps", t!("test-pay-eps"))
    };
    view! {
        <Page title=t!("test-pay-title")>
            <Banner tone=Tone::Warn title=t!("test-pay-no-money")><p>{t!("test-pay-text")}</p></Banner>
            <Card look="aside">
                <Facts><Fact label=t!("payment-description") total=true>{text::money(amount)}</Fact></Facts>
                <Form action=paths::demo::PAY.with(id)>
                    <Actions>
                        <Button icon=Icon::CARD submit=("means", "card".into())>{t!("test-pay-card")}</Button>
                        <Button look=Look::Secondary submit=("means", other.into())>{words}</Button>
                        <Button href=paths::TOP_UP look=Look::Quiet>{t!("order-decline")}</Button>
                    </Actions>
                </Form>
            </Card>
        </Page>
    }
}
