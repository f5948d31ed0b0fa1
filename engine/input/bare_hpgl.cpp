#include "engine/input/bare_hpgl.h"

#include "engine/base/text.h"
#include "engine/input/scanning.h"

namespace pcl {
namespace {

using namespace std::string_view_literals;

/// Those that plots start with and words do not often spell in a row.
constexpr std::string_view openingMnemonics =
    "AA AR BP CA CI CO CP CS DF DI DR DT EA ER FT IN IP IR IW LA LB LO LT NP OE OH OI OP OS PA PC PD PE PG PM PR PS "
    "PU PW RA RO RR SC SD SI SL SM SP SR SS TL TR VS WU";

/// Skips separators, and a plotter's device controls such as `Esc.I81;;17:`. Says whether there were controls.
bool skipBetweenInstructions(std::string_view& text) {
    for (bool controls = false;; controls = true) {
        scan::takeAnyOf(text, "\0\x03\r\n\t ;:"sv);
        if (!scan::takePrefix(text, "\033."))
            return controls;
        scan::take(text, 1);
        scan::takeAnyOf(text, "0123456789; ");
    }
}

/// Skips the parameters. True if they are punctuated as no prose is.
bool skipParameters(std::string_view mnemonic, std::string_view& text) {
    if (mnemonic == "LB") {
        scan::take(text, text.find('\x03'));
        return !text.empty();
    }
    if (mnemonic == "PE" || mnemonic == "DT" || mnemonic == "SM") {
        scan::take(text, text.find(';'));
        return false;
    }
    constexpr std::string_view numeric = "0123456789+-., \t";
    const std::string_view numbers = scan::takeAnyOf(text, numeric);
    while (scan::takePrefix(text, "\"")) {
        scan::take(text, text.find('"'));
        scan::take(text, 1);
        scan::takeAnyOf(text, numeric);
    }
    return text.starts_with(';') || (numbers.size() > 2 && scan::contains(numbers, ","));
}

} // namespace

bool isBareHpgl(std::string_view head) {
    constexpr int enough = 12;
    int known = 0;
    int unknown = 0;
    int punctuated = 0;
    while (known + unknown < enough) {
        const bool controls = skipBetweenInstructions(head);
        if (controls && known + unknown == 0)
            known = punctuated = 1;
        const std::string mnemonic = upperCase(head.substr(0, 2));
        if (mnemonic.size() < 2 || !std::ranges::all_of(mnemonic, [](char c) { return c >= 'A' && c <= 'Z'; }))
            break;
        scan::take(head, 2);
        ++(scan::contains(openingMnemonics, mnemonic) ? known : unknown);
        punctuated += skipParameters(mnemonic, head) ? 1 : 0;
    }
    const bool allRead = head.size() < 2;
    return known >= (allRead ? 2 : 4) && known > unknown && punctuated >= (allRead && unknown == 0 ? 1 : 2);
}

} // namespace pcl
