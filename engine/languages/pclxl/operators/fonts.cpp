#include "engine/base/text.h"
#include "engine/languages/pclxl/fonts/resident_names.h"
#include "engine/languages/pclxl/operators/families.h"

// Downloading, choosing and removing fonts.
namespace pcl::xl {
namespace {

std::string fontNameOf(const Command& command) {
    return command[Attribute::FontName].text().substr(0, limits::nameLength);
}

std::string quotedName(std::string_view name) {
    return "\"" + displayable(name) + "\"";
}

void beginFontHeader(Machine& machine, const Command& command) {
    Download& download = machine.state.download;
    download.name = fontNameOf(command);
    if (command[Attribute::FontFormat].whole() != 0)
        machine.fail("IllegalAttributeValue", "FontFormat must be 0.");
    if (machine.state.session.fonts.find(download.name) || residentFontNamed(download.name))
        machine.fail("FontNameAlreadyExists", "There is a font named {} already.", quotedName(download.name));
    download.refused = machine.state.session.fonts.size() >= limits::namedResources;
    if (download.refused)
        machine.recorder.report(ProblemId::LimitExceeded, "The session is past the limit of {} fonts.",
                                limits::namedResources);
}

void readFontHeader(Machine& machine, const Command& command) {
    Download& download = machine.state.download;
    const Bytes data = machine.takeData(command, command[Attribute::FontHeaderLength].whole());
    if (download.fontHeader->size() + data.size() > limits::fontBytes) {
        machine.recorder.report(ProblemId::LimitExceeded, "The font header is past the limit of {}.",
                                sizeText(limits::fontBytes));
        download.refused = true;
        return;
    }
    append(download.fontHeader.edit(), data);
    if (const std::optional<Error> error = checkHeaderStart(*download.fontHeader)) {
        machine.fail(*error);
        download.refused = true;
    }
}

void endFontHeader(Machine& machine, const Command& /*command*/) {
    const Download& download = machine.state.download;
    auto header = parseSoftHeader(*download.fontHeader);
    if (const Error* error = std::get_if<Error>(&header))
        machine.fail(*error);
    else
        machine.state.session.fonts.set(download.name, std::make_shared<const DownloadedFont>(
                                                           std::get<SoftHeader>(std::move(header)), download.begunAt));
}

void beginCharacters(Machine& machine, const Command& command) {
    Download& download = machine.state.download;
    download.name = fontNameOf(command);
    download.refused = !machine.state.session.fonts.find(download.name);
    if (download.refused && residentFontNamed(download.name))
        machine.fail("CannotReplaceCharacter", "{} is a resident font, and takes no characters.",
                     quotedName(download.name));
    else if (download.refused)
        machine.fail("FontUndefined", "No font named {} has been sent in this session.", quotedName(download.name));
}

void readCharacter(Machine& machine, const Command& command) {
    Named<DownloadedFont>& fonts = machine.state.session.fonts;
    const std::string& name = machine.state.download.name;
    const DownloadedFontPtr font = fonts.find(name);
    const Bytes data = machine.takeData(command, command[Attribute::CharDataSize].whole());
    if (const std::optional<Error> error = checkCharacter(data, font->header().metrics.technology))
        machine.fail(*error);
    else
        fonts.set(name, font->with(static_cast<std::uint16_t>(command[Attribute::CharCode].whole()), data,
                                   machine.liesInJob(data)));
}

void removeFont(Machine& machine, const Command& command) {
    const std::string name = fontNameOf(command);
    if (machine.state.session.fonts.find(name))
        machine.state.session.fonts.set(name, nullptr);
    else if (residentFontNamed(name))
        machine.warn("InternalFontNotRemoved", fmt::format("{} is a resident font, and stays.", quotedName(name)));
    else
        machine.warn("UndefinedFontNotRemoved", fmt::format("There is no font named {} to remove.", quotedName(name)));
}

Font residentFont(Machine& machine, const std::string& name, SymbolSetId wanted) {
    Font font{residentFontNamed(name)};
    if (!font.face) {
        font.face = residentFontNamed("Courier         ");
        machine.recorder.report(ProblemId::FontMissing,
                                "{} is neither a resident font nor one that has been sent, so Courier takes its place.",
                                quotedName(name));
    }
    font.symbolSet = residentSymbolSet(font.face->traits().symbolSet.value_or(wanted));
    if (!font.symbolSet) {
        font.symbolSet = residentSymbolSet(pc8);
        machine.recorder.report(ProblemId::FontMissing, "Symbol set {} is not resident, so PC-8 takes its place.",
                                symbolSetCode(wanted));
    }
    const StandIn* standIn = machine.page() != nullptr ? font.face->standIn() : nullptr;
    if (standIn != nullptr && standIn->missing)
        machine.recorder.report(ProblemId::FontMissing, "No stand-in for {} is installed on this computer.",
                                font.face->traits().name);
    return font;
}

void setFont(Machine& machine, const Command& command) {
    Lettering& lettering = machine.graphics.lettering;
    if (const Value* selection = command.find(Attribute::PCLSelectFont)) {
        if (const std::optional<Font> font = selectInPcl5(machine, {selection->numbers, selection->count})) {
            lettering.font =
                std::make_shared<const ChosenFont>(ChosenFont{font->face->traits().name, font, font->symbolSet});
            lettering.size = font->em / machine.state.session.unit.x;
        }
        return;
    }
    if (!command.has(Attribute::FontName) || !command.has(Attribute::CharSize) || !command.has(Attribute::SymbolSet)) {
        machine.fail("MissingAttribute", "SetFont needs FontName, CharSize and SymbolSet, or else PCLSelectFont.");
        return;
    }
    const auto symbolSet = static_cast<SymbolSetId>(command[Attribute::SymbolSet].whole());
    ChosenFont chosen{fontNameOf(command)};
    if (!machine.state.session.fonts.find(chosen.name))
        chosen.resident = residentFont(machine, chosen.name, symbolSet);
    chosen.symbolSet = chosen.resident ? chosen.resident->symbolSet : residentSymbolSet(symbolSet);
    lettering.font = std::make_shared<const ChosenFont>(std::move(chosen));
    lettering.size = std::clamp<double>(command[Attribute::CharSize][0], 0, UINT16_MAX);
}

} // namespace

Bindings fontBindings() {
    return {{Op::BeginFontHeader, beginFontHeader},
            {Op::ReadFontHeader, readFontHeader},
            {Op::EndFontHeader, endFontHeader},
            {Op::BeginChar, beginCharacters},
            {Op::ReadChar, readCharacter},
            {Op::RemoveFont, removeFont},
            {Op::SetFont, setFont}};
}

} // namespace pcl::xl
