#include "engine/analyse/why/topics.h"

#include "engine/base/failure.h"
#include "engine/base/text.h"

namespace pcl {

const std::vector<TopicInfo>& topics() {
    using enum ProblemId;
    static const std::vector<TopicInfo> all{
        {Topic::Blank,
         "blank",
         "A page is blank, or extra",
         {},
         {PageOverflow, BlankPage, DuplexBroken, MacroUnterminated}},
        {Topic::PageEnd,
         "page-end",
         "The page ends too soon, or not at all",
         {"FORMLINES"},
         {PageOverflow, MacroEndsPage, JobUnfinished, TruncatedData, RasterOffPage}},
        {Topic::Paper, "paper", "The paper size is wrong", {"PAPER"}, {PaperTooSmall, PaperUnknown}},
        {Topic::Orientation, "orientation", "The orientation is wrong", {"ORIENTATION"}, {PaperTooSmall}},
        {Topic::Tray,
         "tray",
         "The tray or the output bin is wrong",
         {"MEDIASOURCE", "MANUALFEED", "MEDIATYPE", "OUTBIN"},
         {}},
        {Topic::Duplex, "duplex", "The sides are wrong", {"DUPLEX", "BINDING"}, {DuplexBroken}},
        {Topic::Copies, "copies", "The number of copies is wrong", {"COPIES", "QTY"}, {}},
        {Topic::Font,
         "font",
         "The font or its size is wrong",
         {"FONTNUMBER", "FONTSOURCE", "PITCH", "PTSIZE", "SYMSET"},
         {FontNotGranted, FontMissing, FontInvalid, DownloadReplaced, DownloadDeleted, TextEncoding, XlFont,
          FontStandIn}},
        {Topic::Missing,
         "missing",
         "Something is missing or cut off",
         {},
         {TextCutOff,   PaperTooSmall,    RasterOffPage,    RowOverflow,       RowTruncated,   TruncatedData,
          LineEnding,   MacroMissing,     MacroNesting,     MacroUnterminated, PatternMissing, PatternInvalid,
          FontInvalid,  CharacterMissing, DownloadReplaced, DownloadDeleted,   HpglInvalid,    TextInRasterDialect,
          BlockInvalid, OddRunLength,     ClearedSeed,      OtherLanguage,     BlankPage,      LimitExceeded,
          NotActedOn,   DataStripped,     XlDoubtful,       XlUnfinished,      XlNotDrawn}},
        {Topic::Garbage,
         "garbage",
         "There is garbage, or wrong characters",
         {"SYMSET"},
         {TextEncoding, OtherLanguage, VendorMethod, CrdUnsupported, PlaneCount, BlockInvalid, ZeroFillMarks,
          ClearedSeed, RowTruncated, LineEnding, FontInvalid, CharacterMissing, UnknownCommand}},
        {Topic::Position,
         "position",
         "Things are in the wrong place, or the wrong size",
         {"FORMLINES", "RESOLUTION"},
         {LineEnding, PaperTooSmall, RasterOffPage, TextCutOff, PageOverflow, ValueOutOfRange}},
        {Topic::Colour,
         "colour",
         "The colour or the shade is wrong",
         {"RENDERMODE", "ECONOMODE", "DENSITY"},
         {PlaneCount, PlaneOrder, ZeroFillMarks, CrdUnsupported, PatternMissing}},
    };
    return all;
}

Topic topicNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const TopicInfo& info : topics()) {
        if (info.name == name)
            return info.topic;
        names.emplace_back(info.name);
    }
    throw Failure("there is no topic named " + displayable(name) + "; choose from " + joined(names));
}

} // namespace pcl
