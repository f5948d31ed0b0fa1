#include "engine/languages/pclxl/edits/private_parts.h"

#include "engine/languages/pclxl/syntax/steps.h"

namespace pcl::xl {
namespace {

void addHeaderComment(const StreamHeader& header, Bytes job, std::vector<PrivatePart>& parts) {
    if (!header.comment.empty())
        parts.push_back({.label = "PCL XL header",
                         .offset = static_cast<Offset>(header.comment.data() - job.data()),
                         .length = header.comment.size()});
}

void addPrivateValues(const Command& command, Bytes job, std::vector<PrivatePart>& parts) {
    for (const Value& value : command.values()) {
        const bool isText = value.attribute == Attribute::TextData;
        if ((isText || value.attribute == Attribute::CommentData) && sizeOf(value.number) <= 2)
            parts.push_back({.kind = isText ? PrivatePart::Kind::Words : PrivatePart::Kind::Name,
                             .label = isText ? "" : "PCL XL comment",
                             .offset = static_cast<Offset>(value.numbers - job.data()),
                             .length = value.count * sizeOf(value.number),
                             .codeBytes = static_cast<std::uint8_t>(sizeOf(value.number)),
                             .lowByteFirst = value.order == ByteOrder::LowFirst,
                             .printsControls = true});
    }
}

} // namespace

std::vector<PrivatePart> privatePartsOf(const Step& step, Bytes job) {
    if ((step.form & step_form::inPieces) != 0)
        return {{PrivatePart::Kind::Unread, "operators that are split between blocks", step.offset, step.length}};
    std::vector<PrivatePart> parts;
    if (opOf(step) == Op::Header)
        addHeaderComment(readHeader(step.bytes(job)), job, parts);
    else if (opOf(step) == Op::Unreadable)
        parts.push_back({PrivatePart::Kind::Unread, "broken operators", step.offset, step.length});
    Command command = commandOf(step, job);
    addPrivateValues(command, job, parts);
    if (command.op != Op::ReadStream || !command.data || !startsWithHeader(*command.data))
        return parts;
    const StreamHeader header = readHeader(*command.data);
    addHeaderComment(header, job, parts);
    for (Bytes rest = slice(*command.data, header.length); !endsStream(rest);
         rest = slice(rest, command.bytes.size())) {
        readCommand(rest, header.order, command);
        addPrivateValues(command, job, parts);
    }
    return parts;
}

} // namespace pcl::xl
