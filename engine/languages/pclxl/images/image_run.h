#pragma once

#include "engine/base/affine.h"
#include "engine/languages/pclxl/images/block.h"
#include "engine/page/marks.h"

namespace pcl::xl {

class Machine;
struct Picture;

/// The colours of a picture's pixels, unless they are direct RGB.
Shared<Palette> paletteOf(const Picture& picture);

/// An image of the page that is being recorded, from its Begin operator to its End.
class ImageRun {
public:
    /// `place` takes user space, with its origin at the image's corner, to the sheet.
    ImageRun(Machine& machine, const Picture& picture, const Affine& place);

    /// Takes the size and the colours of a JPEG, which outweigh those that were announced. No row may have come yet.
    void reformat(const Picture& picture);
    void addRow(const DecodedRow& row);
    /// False, with a problem, when the page may have no more rows.
    bool admitRows();
    void close();

    const RasterBlock& block() const { return block_; }
    std::size_t rowBytes() const { return rowBytes_; }
    JpegColours jpegColours() const;

    Buffer pendingJpeg;                        ///< A JPEG that goes on in the next block.
    std::array<JpegQuantiser, 3> quantisers{}; ///< JetReady's.

private:
    Machine* machine_;
    Affine place_;
    RasterBlock block_;
    std::size_t rowBytes_ = 0;
    bool hidden_ = false;
};

} // namespace pcl::xl
