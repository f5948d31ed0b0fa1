#pragma once

#include "engine/base/field.h"
#include "engine/base/text.h"

#include <initializer_list>
#include <utility>

namespace pcl {

/// Gathers the fields of downloaded data. Positions count from the data's start; fields past its end are left out.
class FieldList {
public:
    FieldList(Bytes data, Offset offset) : data_(data), offset_(offset) {}

    void text(std::string name, std::size_t at, std::size_t length, std::string value, Fields children = {}) {
        if (length > 0 && at + length <= data_.size())
            fields_.push_back({std::move(name), std::move(value), offset_ + at, length, std::move(children)});
    }
    /// An unsigned number of 1, 2 or 4 bytes.
    void number(std::string name, std::size_t at, std::size_t length) {
        text(std::move(name), at, length, std::to_string(readU32(data_, at) >> (32 - 8 * length)));
    }
    void signedNumber(std::string name, std::size_t at, std::size_t length) {
        const auto value = static_cast<std::int32_t>(readU32(data_, at)) >> (32 - 8 * length);
        text(std::move(name), at, length, std::to_string(value));
    }
    void hex(std::string name, std::size_t at, std::size_t length) {
        text(std::move(name), at, length, hexBytes(slice(data_, at, length)));
    }
    /// A byte whose values have meanings.
    void choice(std::string name, std::size_t at, std::initializer_list<std::pair<int, std::string_view>> meanings) {
        std::string value = std::to_string(readU8(data_, at));
        for (const auto& [number, meaning] : meanings)
            if (number == readU8(data_, at))
                value += " (" + std::string(meaning) + ")";
        text(std::move(name), at, 1, std::move(value));
    }
    /// All the bytes from `at` on.
    void rest(std::string name, std::size_t at) {
        const std::size_t length = slice(data_, at).size();
        text(std::move(name), at, length, counted(length, "byte"));
    }

    Fields take() { return std::move(fields_); }
    /// The fields so far, and then the reason why a printer ignores the data.
    Fields ignored(const Rejection& rejection) {
        fields_.push_back({"Ignored", rejection.field + ": " + rejection.reason, rejection.offset, rejection.length});
        return take();
    }

private:
    Bytes data_;
    Offset offset_;
    Fields fields_;
};

} // namespace pcl
