#include "engine/languages/pclxl/syntax/errors.h"

#include "engine/base/text.h"

#include <fmt/core.h>

namespace pcl::xl {
namespace {

bool isListed(std::span<const Attribute> list, Attribute attribute) {
    for (std::size_t index = 0; list[index] != Attribute::None; ++index)
        if (list[index] == attribute)
            return true;
    return false;
}

const Value* strangerIn(const Command& command) {
    const OperatorInfo& info = command.info();
    for (const Value& value : command.values())
        if (!isListed(info.required, value.attribute) && !isListed(info.optional, value.attribute) &&
            !info.has(flag::open))
            return &value;
    return nullptr;
}

Attribute absenteeIn(const Command& command) {
    for (const Attribute attribute : command.info().required)
        if (attribute == Attribute::None || !command.has(attribute))
            return attribute;
    return Attribute::None;
}

bool hasItsForm(const Value& value) {
    const AttributeInfo& info = infoOf(value.attribute);
    const unsigned sent = form::of(value.number) | form::of(value.layout);
    return (info.forms & sent) == sent || info.name.empty();
}

bool isAmongChoices(const Value& value) {
    const AttributeInfo& info = infoOf(value.attribute);
    return (info.forms & form::closed) == 0 || (*value.numbers < 32 && (info.namedValues >> *value.numbers & 1U) != 0);
}

const Value* misfitIn(const Command& command) {
    for (const Value& value : command.values())
        if (!hasItsForm(value) || !isAmongChoices(value))
            return &value;
    return nullptr;
}

std::string allowedForms(unsigned forms) {
    std::vector<std::string> names;
    for (const Layout layout : {Layout::Scalar, Layout::Array, Layout::Pair, Layout::Box})
        for (const Number number : {Number::UByte, Number::UInt16, Number::UInt32, Number::SInt16, Number::Real32})
            if ((forms & form::of(layout)) != 0 && (forms & form::of(number)) != 0)
                names.push_back(fmt::format("{}{}", numberName(number), layoutSuffix(layout)));
    return joined(names, " or ");
}

} // namespace

bool hasSoundAttributes(const Command& command) {
    return strangerIn(command) == nullptr && absenteeIn(command) == Attribute::None && misfitIn(command) == nullptr;
}

bool hasUsableAttributes(const Command& command) {
    return absenteeIn(command) == Attribute::None && std::ranges::all_of(command.values(), [](const Value& value) {
               const AttributeInfo& info = infoOf(value.attribute);
               const bool onlyRealInstead = value.layout != Layout::Array && value.number == Number::Real32 &&
                                            (info.forms & form::sint16) != 0 &&
                                            (info.forms & form::of(value.layout)) != 0;
               return (hasItsForm(value) && isAmongChoices(value)) || onlyRealInstead;
           });
}

std::optional<Error> checkAttributes(const Command& command) {
    // A printer names a stranger before a missing attribute, and that before a wrong type.
    const std::string_view op = command.info().name;
    if (const Value* value = strangerIn(command)) {
        const std::string_view name = infoOf(value->attribute).name;
        return Error{"IllegalAttribute",
                     name.empty() ? fmt::format("{} has no attribute {}.", op, static_cast<int>(value->attribute))
                                  : fmt::format("{} does not take {}. The operator that it was meant for may be lost.",
                                                op, name),
                     value->bytes};
    }
    if (const Attribute absentee = absenteeIn(command); absentee != Attribute::None)
        return Error{"MissingAttribute", fmt::format("{} needs {}.", op, infoOf(absentee).name)};
    const Value* value = misfitIn(command);
    if (value == nullptr)
        return std::nullopt;
    const AttributeInfo& info = infoOf(value->attribute);
    if (hasItsForm(*value))
        return Error{"IllegalAttributeValue", fmt::format("{} has no value {}.", info.name, value->whole()),
                     value->bytes};
    return Error{"IllegalAttributeDataType",
                 fmt::format("{} is sent as {}{}, but must be {}.", info.name, numberName(value->number),
                             layoutSuffix(value->layout), allowedForms(info.forms)),
                 value->bytes};
}

} // namespace pcl::xl
