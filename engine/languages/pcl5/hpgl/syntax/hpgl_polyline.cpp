#include "engine/languages/pcl5/hpgl/syntax/hpgl_polyline.h"

#include "engine/base/limits.h"

namespace pcl::pcl5 {
namespace {

/// Numbers come lowest digit first, in base 64 or 32, with the sign in the lowest bit. The last digit of each is
/// written with other characters than the rest.
class PolylineReader {
public:
    PolylineReader(Bytes data, Offset offset) : data_(data.first(endOf(data))), offset_(offset) {}

    /// Nothing at the end of the data, or at a fault.
    std::optional<PolylineStep> step() {
        PolylineStep next;
        const std::size_t start = skipBlanks();
        for (; skipBlanks() < data_.size() && !fault;) {
            const int flag = data_[at_] & 0x7F;
            if (flag >= firstDigit) {
                next.point.x = std::ldexp(number(), -fractionBits_);
                next.point.y = std::ldexp(number(), -fractionBits_);
                return finished(next, start);
            }
            ++at_;
            switch (flag) {
            case '<': next.kind = PolylineStep::Kind::Move; break;
            case '=': next.absolute = true; break;
            case '7': base_ = 32; break;
            case '>': fractionBits_ = std::clamp(roundToInt(number()), -26, 26); break;
            case ':': return finished({.kind = PolylineStep::Kind::SelectPen, .point = {number(), 0}}, start);
            default: break;
            }
        }
        return std::nullopt;
    }

    std::optional<Rejection> fault;

private:
    static constexpr int firstDigit = 63;

    static std::size_t endOf(Bytes data) { return std::min(asText(data).find(';'), data.size()); }

    std::size_t skipBlanks() {
        while (at_ < data_.size() && ((data_[at_] & 0x7F) <= ' ' || (data_[at_] & 0x7F) == 0x7F))
            ++at_;
        return at_;
    }

    std::optional<PolylineStep> finished(PolylineStep next, std::size_t start) const {
        next.offset = offset_ + start;
        next.length = static_cast<std::uint32_t>(at_ - start);
        return fault ? std::nullopt : std::optional(next);
    }

    double number() {
        const std::size_t start = std::min(skipBlanks(), data_.size() - 1);
        const int firstLastDigit = base_ == 64 ? 191 : 95;
        double value = 0;
        for (double place = 1; skipBlanks() < data_.size() && !fault; place = std::min(place * base_, 1e15)) {
            const int byte = data_[at_++] & (base_ == 64 ? 0xFF : 0x7F);
            const int digit = byte - (byte >= firstLastDigit ? firstLastDigit : firstDigit);
            value += digit * place;
            if (digit < 0 || digit >= base_ || value > 2 * largestHpglNumber)
                fault = {"A number", "is out of range", offset_ + start, at_ - start};
            else if (byte >= firstLastDigit)
                return std::fmod(value, 2) == 0 ? value / 2 : (1 - value) / 2;
        }
        if (!fault)
            fault = {"The last point", "is cut short", offset_ + start, data_.size() - start};
        return 0;
    }

    Bytes data_;
    Offset offset_;
    std::size_t at_ = 0;
    int base_ = 64;
    int fractionBits_ = 0;
};

} // namespace

void decodePolyline(Bytes data, Offset offset, HpglInstruction& instruction) {
    PolylineReader reader(data, offset);
    while (const std::optional<PolylineStep> step = reader.step()) {
        instruction.pastLimit = instruction.steps.size() == limits::pathPoints;
        if (instruction.pastLimit)
            break;
        instruction.steps.push_back(*step);
    }
    instruction.fault = std::move(reader.fault);
}

} // namespace pcl::pcl5
