#pragma once

#include "engine/base/field.h"

#include <fmt/core.h>

#include <optional>

namespace pcl {

/// Reads the numbers of structured data in order, listing each as a field and keeping the first fault.
class FieldReader {
public:
    /// `offset` is where `data` starts in the job.
    FieldReader(Bytes data, Offset offset) : data_(data), offset_(offset) {}

    /// The next number of `size` bytes. One that is missing or out of range is a fault, and reads as `least`.
    int number(const std::string& name, std::size_t size, int least, int most) {
        if (at_ + size > data_.size()) {
            reject({qualified(name), fmt::format("is missing: the data ends after {} bytes", data_.size()), offset_,
                    data_.size()});
            at_ = data_.size();
            return least;
        }
        const int value = size == 1 ? data_[at_] : least < 0 ? readS16(data_, at_) : readU16(data_, at_);
        target().push_back({name, std::to_string(value), offset_ + at_, size});
        at_ += size;
        if (value >= least && value <= most)
            return value;
        rejectLast(least == most ? fmt::format("must be {}", least) : fmt::format("must be {} to {}", least, most));
        return least;
    }

    /// Adds words to the value of the field that was read last.
    void annotate(std::string_view words) {
        if (!rejection)
            target().back().value += fmt::format(" ({})", words);
    }

    void rejectLast(const std::string& rule) {
        if (rejection)
            return;
        const Field& field = target().back();
        reject({qualified(field.name), fmt::format("is {}, but {}", field.value, rule), field.offset, field.length});
    }

    void reject(Rejection fault) {
        if (!rejection)
            rejection = std::move(fault);
    }

    /// The fields up to `endGroup` are the children of one.
    void beginGroup(std::string name) {
        fields.push_back({std::move(name), "", offset_ + at_});
        inGroup_ = true;
    }
    void endGroup(std::string value) {
        fields.back().value = fields.back().children.empty() ? "missing" : std::move(value);
        fields.back().length = offset_ + at_ - fields.back().offset;
        inGroup_ = false;
    }

    /// Lists the bytes that have not been read, if there are any, and returns them.
    Bytes remainder(std::string name) {
        const Bytes rest = data_.subspan(at_);
        if (!rest.empty())
            fields.push_back({std::move(name), fmt::format("{} bytes", rest.size()), offset_ + at_, rest.size()});
        at_ = data_.size();
        return rest;
    }

    Fields fields;
    std::optional<Rejection> rejection;

private:
    Fields& target() { return inGroup_ ? fields.back().children : fields; }
    std::string qualified(const std::string& name) const { return inGroup_ ? fields.back().name + ": " + name : name; }

    Bytes data_;
    Offset offset_;
    std::size_t at_ = 0;
    bool inGroup_ = false;
};

} // namespace pcl
