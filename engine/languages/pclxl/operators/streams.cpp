#include "engine/base/text.h"
#include "engine/languages/pclxl/operators/families.h"

// User streams, which are PCL XL's macros.
namespace pcl::xl {
namespace {

std::string streamNameOf(const Command& command) {
    return command[Attribute::StreamName].text().substr(0, limits::nameLength);
}

void beginStream(Machine& machine, const Command& command) {
    Download& download = machine.state.download;
    download.name = streamNameOf(command);
    download.stream.edit().definedAt = machine.offset();
    const bool tooMany = machine.state.session.streams.size() >= limits::namedResources;
    download.refused = machine.inUserStream() || tooMany;
    if (machine.inUserStream())
        machine.fail("IllegalOperatorSequence", "A user stream cannot define another.");
    else if (tooMany)
        machine.recorder.report(ProblemId::LimitExceeded, "The session is past the limit of {} user streams.",
                                limits::namedResources);
}

void readStream(Machine& machine, const Command& command) {
    const Bytes data = machine.takeData(command, static_cast<std::size_t>(command[Attribute::StreamDataLength][0]));
    if (data.empty())
        return;
    UserStream& stream = machine.state.download.stream.edit();
    stream.pieces.push_back(data);
    stream.size += data.size();
}

void endStream(Machine& machine, const Command& /*command*/) {
    const Download& download = machine.state.download;
    machine.state.session.streams.set(download.name, std::make_shared<const UserStream>(*download.stream));
}

std::shared_ptr<const UserStream> namedStream(Machine& machine, const Command& command) {
    auto stream = machine.state.session.streams.find(streamNameOf(command));
    if (!stream)
        machine.fail("StreamUndefined", "No user stream named \"{}\" has been sent in this session.",
                     displayable(streamNameOf(command)));
    return stream;
}

void removeStream(Machine& machine, const Command& command) {
    if (namedStream(machine, command))
        machine.state.session.streams.set(streamNameOf(command), nullptr);
}

/// The latest is kept, since a form is often run many times.
std::shared_ptr<const Buffer> joinedPieces(Machine::Workspace& work, const std::shared_ptr<const UserStream>& stream) {
    if (work.joinedStream != stream) {
        Buffer bytes;
        for (const Bytes piece : stream->pieces)
            append(bytes, piece);
        work.joinedBytes = std::make_shared<const Buffer>(std::move(bytes));
        work.joinedStream = stream;
    }
    return work.joinedBytes;
}

void executeStream(Machine& machine, const Command& command) {
    constexpr std::size_t workOfAPiece = 16;
    const std::shared_ptr<const UserStream> stream = namedStream(machine, command);
    if (!stream || stream->size == 0)
        return;
    if (machine.recorder.depth() >= limits::streamDepth) {
        machine.fail("StreamNestingFull", "User streams are nested past the limit of {}. One may be running itself.",
                     limits::streamDepth);
        return;
    }
    if (!machine.admitWork(stream->size + workOfAPiece * stream->pieces.size()))
        return;
    const std::shared_ptr<const Buffer> joined =
        stream->pieces.size() > 1 ? joinedPieces(machine.work, stream) : nullptr;
    const Bytes bytes = joined ? Bytes(*joined) : stream->pieces.front();
    const StreamHeader header = readHeader(bytes);
    if (header.error)
        machine.fail(header.error->name, "The user stream needs a header of its own. {}", header.error->message);
    machine.replay(*stream, bytes, header);
}

} // namespace

Bindings streamBindings() {
    return {{Op::BeginStream, beginStream},
            {Op::ReadStream, readStream},
            {Op::EndStream, endStream},
            {Op::RemoveStream, removeStream},
            {Op::ExecStream, executeStream}};
}

} // namespace pcl::xl
