#pragma once

#include "engine/font/font.h"
#include "engine/languages/pclxl/fonts/downloaded_font.h"
#include "engine/languages/pclxl/printer/media.h"
#include "engine/languages/pclxl/printer/named.h"
#include "engine/languages/pclxl/vector/current_path.h"
#include "engine/languages/pclxl/vector/pen.h"
#include "engine/page/snapshot.h"

/// All that a PCL XL printer remembers. A copy is a checkpoint, so the large parts are shared.
namespace pcl::xl {

struct RasterPattern {
    PatternPtr tile;
    Rgb colour = black; ///< Of the ink, where the tile has only that and white.
    Point size;         ///< In user units.
    Offset definedAt = 0;
};

using Patterns = SharedMap<RasterPattern>;

/// What the brush or the pen paints with.
struct Ink {
    bool null = false;
    Rgb colour = black;
    PatternPtr tile;
    int patternId = 0;
    Frame tileFrame; ///< A pattern is fixed to the sheet when it is chosen.
    Point tileSize;
};

/// One of a nest of paths that clip.
struct ClipPath {
    std::shared_ptr<const ClipPath> outer;
    Path path;
    bool evenOdd = false;
    bool exterior = false;
    int depth = 1;
};

/// Most clips are rectangles, which need no mask.
struct Clip {
    Box window;
    std::shared_ptr<const ClipPath> path;
    std::optional<Offset> setAt;
};

struct ColourSpace {
    enum class Kind : std::uint8_t { Grey, Rgb, InvertedGrey };

    Kind kind = Kind::Rgb;
    std::optional<Shared<Palette>> palette;
};

struct ChosenFont {
    std::string name;
    std::optional<Font> resident; ///< A downloaded font is found by its name, since characters may be added to it.
    SymbolSetPtr symbolSet;       ///< Null where the meaning of the codes is not known.
};

struct Lettering {
    enum class Change : std::uint8_t { Scale, Shear, Angle };

    std::shared_ptr<const ChosenFont> font;
    double size = 0; ///< In user units.
    double angle = 0;
    Point scale{1, 1};
    Point shear;
    std::array<Change, 3> order{Change::Scale, Change::Shear, Change::Angle}; ///< The one that was set last is last.
    double boldness = 0;
    DownloadedFont::Writing writing;
};

/// What PushGS keeps.
struct GraphicsState {
    Affine transform; ///< From user space to the sheet.
    CurrentPath path;
    Clip clip;
    bool clipsEvenOdd = false;
    bool fillsEvenOdd = false;
    ColourSpace colours;
    Ink brush;
    Ink pen;
    PenStyle penStyle;
    std::uint8_t operation = defaultOperation;
    bool sourceOpaque = true;
    bool paintOpaque = true;
    Lettering lettering;
    Patterns patterns; ///< The temporary ones.
};

/// The blocks of a user stream, which stay in the job's bytes.
struct UserStream {
    std::vector<Bytes> pieces;
    std::size_t size = 0;
    Offset definedAt = 0;
};

/// What BeginPage and EndPage ask for. Most of it holds until another page changes it.
struct PageSetup {
    enum class Duplex : std::uint8_t { Off, LongEdge, ShortEdge };

    Paper paper;
    int orientation = 0;
    Duplex duplex = Duplex::Off;
    int copies = 1;
    std::optional<int> source;
    std::optional<int> destination;
    std::string mediaType;
};

/// What BeginImage or BeginRastPattern announced.
struct Picture {
    int width = 0; ///< 0 where it was refused, so that its blocks are passed over.
    int height = 0;
    int bitsPerSample = 8;
    bool indexed = false;
    ColourSpace colours;
    Point size; ///< In user units.
    int rowsRead = 0;
    bool jetReady = false;
    int patternId = 0;
    int persistence = 0;

    bool directRgb() const { return !indexed && colours.kind == ColourSpace::Kind::Rgb; }
    int bitsPerPixel() const { return bitsPerSample * (directRgb() ? 3 : 1); }
    std::size_t rowBytes() const { return bytesForBits(static_cast<std::size_t>(width) * bitsPerPixel()); }
};

/// What lies between a Begin operator and its End.
struct Download {
    Scope scope = Scope::Anywhere; ///< That is, none.
    Offset begunAt = 0;
    std::string name;
    bool refused = false;
    Shared<Buffer> fontHeader;
    Shared<UserStream> stream;
    Picture picture;
};

/// What lasts from BeginSession to EndSession.
struct Session {
    bool open = false;
    Point unit{inch / 600, inch / 600}; ///< The size of a user unit.
    std::optional<ByteOrder> dataOrder; ///< While the data source is open.
    Named<DownloadedFont> fonts;
    Named<UserStream> streams;
    Patterns patterns;
    std::size_t patternBytes = 0;
    SnapshotPtr guest; ///< The state of PCL 5, once PassThrough has used it.
};

/// Where the printer is in the stream between two UELs.
struct StreamPlace {
    Offset next = 0;
    Offset previous = 0; ///< Of the command before the current one.
    bool atHeader = false;
    ByteOrder order = ByteOrder::LowFirst;
    int protocolClass = 0;
    int revision = 0;
    std::uint32_t position = 0; ///< Counts the operators, as an error page does.
    bool cutOff = false;
    std::optional<Offset> stoppedAt; ///< The first error, after which a printer discards the rest.
};

struct State {
    Shared<JobTicket> ticket;
    StreamPlace stream;
    Session session;
    PageSetup setup;
    int sheet = 1;
    bool backSide = false;
    bool inPage = false;
    bool marked = false;
    Patterns pagePatterns;
    GraphicsState graphics;
    std::vector<GraphicsState> stack;
    Download download;
    std::uint64_t replayedBytes = 0; ///< By user streams and patterns, in the whole job.
    std::uint64_t replayedOnPage = 0;

    Box sheetBox() const { return {0, 0, setup.paper.size.x, setup.paper.size.y}; }
    Sheet currentSheet() const {
        return {setup.paper.size,
                setup.paper.name,
                setup.orientation,
                sheetBox(),
                std::nullopt,
                sheet,
                setup.duplex != PageSetup::Duplex::Off,
                backSide};
    }
    /// The session's units, from the top left corner of the page as it is read.
    Affine pageTransform() const {
        const Frame frame = frameOn(sheetBox(), setup.orientation);
        return {frame.origin, turned({session.unit.x, 0}, frame.turns), turned({0, session.unit.y}, frame.turns)};
    }
    /// The resolution that the job was made for.
    int resolution() const;
};

} // namespace pcl::xl
