#include "engine/input/text_forms/text_form.h"

#include "engine/input/capture/capture.h"
#include "engine/input/job_signs.h"
#include "engine/input/language.h"
#include "engine/input/scanning.h"
#include "engine/input/text_forms/base64.h"
#include "engine/input/text_forms/hex_dump.h"
#include "engine/input/text_forms/literals.h"
#include "engine/input/text_forms/pasted_text.h"

#include <array>

namespace pcl {
namespace {

/// What it takes to believe that a form's blocks are the job, and the text round them is not.
enum class Proof : std::uint8_t {
    None,    ///< Its reader has made sure.
    Content, ///< The bytes are a job.
    Share,   ///< They are, and they make up most of the text. A listing of a program that prints does not pass.
};

struct Form {
    std::string_view name;
    DecodedBlocks (*read)(std::string_view text);
    Proof proof;
};

constexpr std::array<Form, 6> forms{{
    {"hex dump", readAddressedDump, Proof::None},
    {"hex dump", readPlainDump, Proof::None},
    {"uuencode", readUuencoded, Proof::Content},
    {"Base64", readBase64, Proof::Content},
    {"C array", readNumberLists, Proof::Share},
    {"string literal", readStringLiterals, Proof::Share},
}};

void appendBlock(DecodedBlock& whole, const DecodedBlock& more) {
    for (Problem problem : more.problems) {
        problem.offset += whole.bytes.size();
        whole.problems.push_back(std::move(problem));
    }
    append(whole.bytes, more.bytes);
    whole.textSize += more.textSize;
}

/// Wireshark writes a block for each packet, either of a stream that it has followed or with all its headers.
DecodedBlocks withPacketsJoined(DecodedBlocks blocks) {
    std::array<DecodedBlock, 2> sides;
    std::vector<Bytes> packets;
    std::size_t textSize = 0;
    for (const DecodedBlock& block : blocks) {
        if (block.peer)
            appendBlock(sides.at(*block.peer), block);
        packets.emplace_back(block.bytes);
        textSize += block.textSize;
    }
    DecodedBlock whole = requestAmong(std::move(sides[0]), std::move(sides[1]));
    if (whole.bytes.empty())
        whole.bytes = captureOf(packets).value_or(Buffer());
    if (whole.bytes.empty())
        return blocks;
    whole.textSize = textSize;
    blocks.clear();
    blocks.push_back(std::move(whole));
    return blocks;
}

/// A mail may have a picture or a PDF in it and still be the text that is to be printed.
bool isJobAmongProse(Bytes bytes) {
    constexpr std::size_t fewestBytes = 16;
    return bytes.size() >= fewestBytes && (opensJob(bytes) || isContainer(bytes) || isConversation(bytes));
}

DecodedBlocks jobsIn(std::string_view text, const Form& form) {
    if (form.proof == Proof::None)
        return form.read(text);
    const auto visibleSize = static_cast<std::size_t>(std::ranges::count_if(text, [](char any) { return any > ' '; }));
    DecodedBlocks jobs;
    for (DecodedBlock& block : withPacketsJoined(form.read(text))) {
        const bool isMost = block.textSize * 2 > visibleSize;
        if (isJobAmongProse(block.bytes) || (isMost && isWorthUnwrapping(block.bytes)))
            jobs.push_back(std::move(block));
        else if (hasPclCommands(block.bytes)) // A job that has lost its start, or the next piece of one.
            appendBlock(jobs.empty() ? jobs.emplace_back() : jobs.back(), block);
    }
    std::size_t textSize = 0;
    for (const DecodedBlock& job : jobs)
        textSize += job.textSize;
    if (form.proof == Proof::Share && textSize * 2 <= visibleSize)
        jobs.clear();
    return jobs;
}

/// Empty unless the file is text.
std::string textHeadOf(Bytes file) {
    std::string head = pastedText(slice(file, 0, textHeadBytes));
    if (file.size() > textHeadBytes) // The cut may have split a colour code.
        head.resize(head.size() - std::min<std::size_t>(head.size(), 16));
    const bool isText = head.find_first_of(std::string_view("\0\033", 2)) == std::string_view::npos;
    return isText && isPcl(sniffLanguage(file)) ? head : "";
}

const Form* formOf(std::string_view head) {
    const auto* form = std::ranges::find_if(forms, [&](const Form& any) { return !jobsIn(head, any).empty(); });
    return form != forms.end() ? form : nullptr;
}

} // namespace

bool isTextForm(Bytes file) {
    return formOf(textHeadOf(file)) != nullptr;
}

Bundle readTextForm(Bytes file) {
    const std::string head = textHeadOf(file);
    if (scan::contains(std::string_view(head).substr(0, 200), "=\nFollow: tcp,ascii\n"))
        throw Failure("it is a stream that Wireshark has shown as ASCII, with dots for the job's other bytes; follow "
                      "it as hex or raw, or open the capture itself");
    const Form* form = formOf(head);
    Bundle parts;
    for (DecodedBlock& job : form != nullptr ? jobsIn(pastedText(file), *form) : DecodedBlocks()) {
        parts.push_back({.size = job.bytes.size(), .containers = {std::string(form->name)}});
        parts.back().head = holding(std::move(job.bytes), std::move(job.problems));
    }
    return parts;
}

} // namespace pcl
