#include "engine/base/text.h"
#include "engine/languages/pclxl/fonts/downloaded_font.h"
#include "engine/languages/pclxl/images/vendor_strips.h"
#include "engine/languages/pclxl/syntax/points.h"
#include "engine/languages/pclxl/syntax/steps.h"
#include "engine/languages/pclxl/syntax/value_words.h"
#include "engine/languages/pclxl/words/describe.h"

namespace pcl::xl {
namespace {

constexpr std::size_t mostListed = 1000;

Field fieldOver(std::string name, std::string value, Bytes bytes, Bytes job) {
    return {std::move(name), std::move(value), static_cast<Offset>(bytes.data() - job.data()), bytes.size()};
}

Field attributeField(Op op, const Value& value, Bytes job) {
    constexpr std::size_t numbersShown = 64;
    Field field = fieldOver(attributeName(value.attribute), valueText(op, value, numbersShown), value.bytes, job);
    const Bytes type(value.bytes.data(), value.numbers);
    field.children = {fieldOver("Type",
                                fmt::format("{}{}{}", numberName(value.number), layoutSuffix(value.layout),
                                            value.layout == Layout::Array ? fmt::format(" of {}", value.count) : ""),
                                type, job)};
    return field;
}

Fields pointFields(const Command& command, ByteOrder order, Bytes job) {
    const PointList points{*command.data, command.wholeOr(Attribute::PointType, 0) & 3, order};
    Fields fields;
    for (std::size_t index = 0; index < std::min(points.size(), mostListed); ++index)
        fields.push_back(fieldOver(fmt::format("Point {}", index + 1),
                                   fmt::format("{} {}", points[index].x, points[index].y),
                                   points.data.subspan(index * points.bytesPerPoint(), points.bytesPerPoint()), job));
    return fields;
}

/// Keeps the fields that start in a block of the header, and moves them to their place in the job.
void keepInBlock(Fields& fields, std::size_t start, std::size_t size, Offset offset) {
    std::erase_if(fields, [&](const Field& field) { return field.offset < start || field.offset >= start + size; });
    for (Field& field : fields) {
        keepInBlock(field.children, start, size, offset);
        field.length = std::min<std::uint64_t>(field.length, start + size - field.offset);
        field.offset += offset - start;
    }
}

/// A header may be cut anywhere, so all of its blocks are read to know what this one holds.
Fields fontHeaderBlockFields(const Page& page, StepIndex step, Bytes block) {
    const auto isBlock = [&](StepIndex index) {
        return index < page.steps.size() && opOf(page.steps[index]) == Op::ReadFontHeader;
    };
    StepIndex first = step;
    while (isBlock(first - 1) && step - first < mostListed)
        --first;
    Buffer header;
    std::size_t start = 0;
    for (StepIndex index = first; isBlock(index) && index < step + mostListed; ++index) {
        start = index == step ? header.size() : start;
        append(header, commandOf(page.steps[index], page.job()).data.value_or(Bytes{}));
    }
    Fields fields = softHeaderFields(header);
    keepInBlock(fields, start, block.size(), block.data() - page.job().data());
    return fields;
}

Fields dataFields(const Page& page, StepIndex step, const Command& command) {
    constexpr int jpegMode = 2;
    const Bytes data = *command.data;
    const auto offset = static_cast<Offset>(data.data() - page.job().data());
    if (command.has(Attribute::PointType))
        return pointFields(command, orderOf(page.steps[step], step_form::dataLowByteFirst), page.job());
    if (command.wholeOr(Attribute::CompressMode, 0) == jpegMode)
        return jpegFields(data, offset);
    switch (command.op) {
    case Op::ReadFontHeader: return fontHeaderBlockFields(page, step, data);
    case Op::ReadChar: return downloadedCharacterFields(data, offset);
    default: return vendorFields(command.extension(), data, offset);
    }
}

Fields commandFields(const Page& page, StepIndex step) {
    const Bytes job = page.job();
    const Command command = commandOf(page.steps[step], job);
    Fields fields;
    for (const Value& value : command.values())
        fields.push_back(attributeField(command.op, value, job));
    fields.push_back(
        fieldOver("Operator", fmt::format("{} ({:02X})", command.info().name, *command.tag), {command.tag, 1}, job));
    if (!command.data)
        return fields;
    if (const Bytes count(command.tag + 1, command.data->data()); !count.empty())
        fields.push_back(fieldOver("Data length", std::to_string(command.dataLength), count, job));
    fields.push_back(fieldOver("Data", counted(command.data->size(), "byte"), *command.data, job));
    fields.back().children = dataFields(page, step, command);
    return fields;
}

Fields headerFields(const Page& page, StepIndex step) {
    const Bytes job = page.job();
    const Bytes line = page.steps[step].bytes(job);
    const StreamHeader header = readHeader(line);
    if (header.error)
        return {fieldOver("Line", printable(line), line, job)};
    constexpr std::size_t classStart = 12;
    Fields fields{fieldOver("Binding", header.order == ByteOrder::LowFirst ? "low byte first" : "high byte first",
                            line.first(1), job),
                  fieldOver("Protocol class", fmt::format("{}.{}", header.protocolClass, header.revision),
                            slice(line, classStart, 3), job)};
    if (!header.comment.empty())
        fields.push_back(fieldOver("Comment", printable(header.comment), header.comment, job));
    return fields;
}

} // namespace

FieldSource operatorFields(const Page& page, StepIndex index) {
    const Step& step = page.steps[index];
    if (opOf(step) == Op::Header)
        return headerFields;
    return isOperator(opOf(step)) && step.length > 1 && (step.form & step_form::inPieces) == 0 ? commandFields
                                                                                               : nullptr;
}

} // namespace pcl::xl
