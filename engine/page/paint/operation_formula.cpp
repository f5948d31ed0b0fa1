#include "engine/page/paint/operation_formula.h"

#include <array>
#include <utility>

namespace pcl {
namespace {

struct Formula {
    std::string text;
    char outermost = 0; ///< Its last operator, or 0 for one that needs no brackets.
    int cost = 1000;
};

std::string operand(const Formula& formula, char under) {
    return formula.outermost == 0 || formula.outermost == under ? formula.text : "(" + formula.text + ")";
}

/// Joins the formulas that are known into new ones, until no operation finds a shorter one.
std::array<Formula, 256> shortestFormulas() {
    std::array<Formula, 256> best;
    best[0x00] = {"0", 0, 1};
    best[0xFF] = {"1", 0, 1};
    best[0xF0] = {"T", 0, 2};
    best[0xCC] = {"S", 0, 2};
    best[0xAA] = {"D", 0, 2};
    for (bool improved = true; std::exchange(improved, false);) {
        const auto offer = [&](unsigned table, int cost, char outermost, const auto& text) {
            if (cost < best[table].cost) {
                best[table] = {text(), outermost, cost};
                improved = true;
            }
        };
        for (unsigned a = 254; a > 0; --a) {
            offer(a ^ 0xFFU, best[a].cost + 1, 0, [&] { return "~" + operand(best[a], '~'); });
            for (unsigned b = a - 1; b > 0; --b)
                for (const auto& way : {std::pair('&', a & b), std::pair('|', a | b), std::pair('^', a ^ b)})
                    offer(way.second, best[a].cost + best[b].cost, way.first, [&] {
                        return operand(best[a], way.first) + ' ' + way.first + ' ' + operand(best[b], way.first);
                    });
        }
    }
    return best;
}

} // namespace

std::string operationFormula(std::uint8_t operation) {
    static const std::array<Formula, 256> formulas = shortestFormulas();
    return formulas[operation].text;
}

} // namespace pcl
