// Written by `pnpm typegen`, and by `pnpm dev` as you save. Do not edit.

export declare const internalGroqTypeReferenceTo: unique symbol;

export type BlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type EmbedBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type FaqBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type FeatureCardsBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type FiguresBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type FormBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type GalleryBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type HeroBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type LatestPostsBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type LogosBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type PeopleBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type PricingBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type QuoteBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type VideoBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type RichTextBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type SharedSectionBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type TextWithImageBlockOptions = {
  tone?: "soft" | "accent" | "dark";
  anchor?: string;
  hidden?: boolean;
};

export type SanityFileAssetReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "sanity.fileAsset";
};

export type LinkFile = {
  asset?: SanityFileAssetReference;
  media?: unknown // Unable to locate the referenced type "media" in schema
;
  _type: "file";
};

export type Video = {
  _type: "video";
  title?: string;
  url?: string;
  file?: {
    asset?: SanityFileAssetReference;
    media?: unknown;
    _type: "file";
  };
  blockOptions?: VideoBlockOptions;
};

export type TextWithImage = {
  _type: "textWithImage";
  heading?: string;
  body?: PortableText;
  image?: Figure;
  align?: "left" | "right";
  blockOptions?: TextWithImageBlockOptions;
};

export type SectionReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "section";
};

export type SharedSection = {
  _type: "sharedSection";
  section?: SectionReference;
  blockOptions?: SharedSectionBlockOptions;
};

export type RichText = {
  _type: "richText";
  body?: PortableText;
  blockOptions?: RichTextBlockOptions;
};

export type Quote = {
  _type: "quote";
  text?: string;
  source?: string;
  blockOptions?: QuoteBlockOptions;
};

export type Pricing = {
  _type: "pricing";
  heading?: string;
  text?: string;
  items?: Array<{
    name?: string;
    price?: string;
    period?: string;
    features?: Array<string>;
    link?: Link;
    featured?: boolean;
    _type: "pricingItem";
    _key: string;
  }>;
  blockOptions?: PricingBlockOptions;
};

export type People = {
  _type: "people";
  heading?: string;
  text?: string;
  items?: Array<{
    name?: string;
    role?: string;
    image?: Figure;
    text?: string;
    link?: Link;
    _type: "peopleItem";
    _key: string;
  }>;
  blockOptions?: PeopleBlockOptions;
};

export type Logos = {
  _type: "logos";
  heading?: string;
  images?: Array<{
    _key: string;
  } & Figure>;
  blockOptions?: LogosBlockOptions;
};

export type LatestPosts = {
  _type: "latestPosts";
  heading?: string;
  blockOptions?: LatestPostsBlockOptions;
};

export type Hero = {
  _type: "hero";
  heading?: string;
  text?: string;
  links?: Array<{
    _key: string;
  } & Link>;
  image?: Figure;
  blockOptions?: HeroBlockOptions;
};

export type Gallery = {
  _type: "gallery";
  heading?: string;
  images?: Array<{
    _key: string;
  } & Figure>;
  blockOptions?: GalleryBlockOptions;
};

export type Form = {
  _type: "form";
  heading?: string;
  text?: string;
  fields?: Array<{
    label?: string;
    kind?: "text" | "email" | "textarea" | "select" | "checkbox";
    options?: Array<string>;
    required?: boolean;
    _type: "formField";
    _key: string;
  }>;
  button?: string;
  thanks?: string;
  blockOptions?: FormBlockOptions;
};

export type Figures = {
  _type: "figures";
  heading?: string;
  items?: Array<{
    value?: string;
    label?: string;
    _type: "figuresItem";
    _key: string;
  }>;
  blockOptions?: FiguresBlockOptions;
};

export type FeatureCards = {
  _type: "featureCards";
  heading?: string;
  text?: string;
  items?: Array<{
    heading?: string;
    text?: string;
    link?: Link;
    _type: "featureCard";
    _key: string;
  }>;
  blockOptions?: FeatureCardsBlockOptions;
};

export type Faq = {
  _type: "faq";
  heading?: string;
  items?: Array<{
    question?: string;
    answer?: string;
    _type: "faqItem";
    _key: string;
  }>;
  blockOptions?: FaqBlockOptions;
};

export type Embed = {
  _type: "embed";
  heading?: string;
  text?: string;
  url?: string;
  height?: number;
  blockOptions?: EmbedBlockOptions;
};

export type CallToAction = {
  _type: "callToAction";
  heading?: string;
  text?: string;
  links?: Array<{
    _key: string;
  } & Link>;
  blockOptions?: BlockOptions;
};

export type Seo = {
  _type: "seo";
  title?: string;
  description?: string;
  image?: Figure;
  canonical?: string;
  noIndex?: boolean;
};

export type PageReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "page";
};

export type PostReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "post";
};

export type CategoryReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "category";
};

export type AuthorReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "author";
};

export type PortableText = Array<{
  children?: Array<{
    marks?: Array<string>;
    text?: string;
    _type: "span";
    _key: string;
  }>;
  style?: "normal" | "h2" | "h3" | "h4" | "blockquote";
  listItem?: "bullet" | "number";
  markDefs?: Array<{
    href?: string;
    file?: LinkFile;
    _type: "link";
    _key: string;
  } | {
    reference?: PageReference | PostReference | CategoryReference | AuthorReference;
    list?: "post";
    _type: "internalLink";
    _key: string;
  }>;
  level?: number;
  _type: "block";
  _key: string;
} | {
  _key: string;
} & Figure | {
  _key: string;
} & Video | {
  _key: string;
} & Code | {
  _key: string;
} & Table>;

export type Menu = {
  _type: "menu";
  label?: string;
  links?: Array<{
    _key: string;
  } & Link>;
};

export type Link = {
  _type: "link";
  label?: string;
  reference?: PageReference | PostReference | CategoryReference | AuthorReference;
  list?: "post";
  href?: string;
  file?: {
    asset?: SanityFileAssetReference;
    media?: unknown;
    _type: "file";
  };
};

export type SanityImageAssetReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "sanity.imageAsset";
};

export type Figure = {
  _type: "figure";
  asset?: SanityImageAssetReference;
  media?: unknown;
  hotspot?: SanityImageHotspot;
  crop?: SanityImageCrop;
  alt?: string;
  decorative?: boolean;
  caption?: string;
};

export type Code = {
  _type: "code";
  code?: string;
  language?: string;
  filename?: string;
};

export type Redirect = {
  _id: string;
  _type: "redirect";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  from?: string;
  to?: string;
  permanent?: boolean;
};

export type Settings = {
  _id: string;
  _type: "settings";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  siteName?: string;
  logo?: Figure;
  logoDark?: Figure;
  hideName?: boolean;
  description?: string;
  homePage?: PageReference;
  navigation?: Array<{
    _key: string;
  } & Link | {
    _key: string;
  } & Menu>;
  action?: Link;
  footer?: {
    text?: string;
    links?: Array<{
      _key: string;
    } & Link>;
    columns?: Array<{
      _key: string;
    } & Menu>;
  };
  legalLinks?: Array<{
    _key: string;
  } & Link>;
  profiles?: Array<string>;
  shareImage?: Figure;
};

export type Section = {
  _id: string;
  _type: "section";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  title?: string;
  blocks?: Array<{
    _key: string;
  } & CallToAction | {
    _key: string;
  } & Embed | {
    _key: string;
  } & Faq | {
    _key: string;
  } & FeatureCards | {
    _key: string;
  } & Figures | {
    _key: string;
  } & Form | {
    _key: string;
  } & Gallery | {
    _key: string;
  } & Hero | {
    _key: string;
  } & LatestPosts | {
    _key: string;
  } & Logos | {
    _key: string;
  } & People | {
    _key: string;
  } & Pricing | {
    _key: string;
  } & Quote | {
    _key: string;
  } & RichText | {
    _key: string;
  } & TextWithImage | {
    _key: string;
  } & Video>;
};

export type FormSubmission = {
  _id: string;
  _type: "formSubmission";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  submittedAt?: string;
  form?: string;
  aboutId?: string;
  aboutTitle?: string;
  page?: string;
  formLanguage?: string;
  summary?: string;
  answers?: Array<{
    label?: string;
    kind?: string;
    value?: string;
    _type: "formAnswer";
    _key: string;
  }>;
};

export type Table = {
  _type: "table";
  rows?: Array<{
    _key: string;
  } & TableRow>;
};

export type TableRow = {
  _type: "tableRow";
  cells?: Array<string>;
};

export type TranslationMetadata = {
  _id: string;
  _type: "translation.metadata";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  translations?: InternationalizedArrayReference;
  schemaTypes?: Array<string>;
};

export type InternationalizedArrayReference = Array<{
  _key: string;
} & InternationalizedArrayReferenceValue>;

export type AnnouncementReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "announcement";
};

export type InternationalizedArrayReferenceValue = {
  _type: "internationalizedArrayReferenceValue";
  value?: PageReference | PostReference | AnnouncementReference;
  language?: string;
};

export type Announcement = {
  _id: string;
  _type: "announcement";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  text?: string;
  link?: Link;
  language?: "en" | "de";
};

export type Page = {
  _id: string;
  _type: "page";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  title?: string;
  slug?: Slug;
  language?: string;
  blocks?: Array<{
    _key: string;
  } & CallToAction | {
    _key: string;
  } & Embed | {
    _key: string;
  } & Faq | {
    _key: string;
  } & FeatureCards | {
    _key: string;
  } & Figures | {
    _key: string;
  } & Form | {
    _key: string;
  } & Gallery | {
    _key: string;
  } & Hero | {
    _key: string;
  } & LatestPosts | {
    _key: string;
  } & Logos | {
    _key: string;
  } & People | {
    _key: string;
  } & Pricing | {
    _key: string;
  } & Quote | {
    _key: string;
  } & RichText | {
    _key: string;
  } & SharedSection | {
    _key: string;
  } & TextWithImage | {
    _key: string;
  } & Video>;
  seo?: Seo;
};

export type Post = {
  _id: string;
  _type: "post";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  title?: string;
  slug?: Slug;
  language?: string;
  excerpt?: string;
  mainImage?: Figure;
  body?: PortableText;
  author?: AuthorReference;
  categories?: Array<{
    _key: string;
  } & CategoryReference>;
  publishedAt?: string;
  seo?: Seo;
};

export type Author = {
  _id: string;
  _type: "author";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  name?: string;
  slug?: Slug;
  kind?: "person" | "organization";
  image?: Figure;
  bio?: string;
  translations?: Array<{
    language?: "de";
    bio?: string;
    _type: "translation";
    _key: string;
  }>;
};

export type Slug = {
  _type: "slug";
  current?: string;
  source?: string;
};

export type Category = {
  _id: string;
  _type: "category";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  title?: string;
  slug?: Slug;
  description?: string;
  translations?: Array<{
    language?: "de";
    title?: string;
    description?: string;
    _type: "translation";
    _key: string;
  }>;
};

export type SanityImageCrop = {
  _type: "sanity.imageCrop";
  top?: number;
  bottom?: number;
  left?: number;
  right?: number;
};

export type SanityImageHotspot = {
  _type: "sanity.imageHotspot";
  x?: number;
  y?: number;
  height?: number;
  width?: number;
};

export type MediaFolderReference = {
  _ref: string;
  _type: "reference";
  _weak?: boolean;
  [internalGroqTypeReferenceTo]?: "media.folder";
};

export type MediaFolder = {
  _id: string;
  _type: "media.folder";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  name?: string;
  parent?: MediaFolderReference;
};

export type MediaTag = {
  _id: string;
  _type: "media.tag";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  name?: Slug;
};

export type SanityImagePaletteSwatch = {
  _type: "sanity.imagePaletteSwatch";
  background?: string;
  foreground?: string;
  population?: number;
  title?: string;
};

export type SanityImagePalette = {
  _type: "sanity.imagePalette";
  darkMuted?: SanityImagePaletteSwatch;
  lightVibrant?: SanityImagePaletteSwatch;
  darkVibrant?: SanityImagePaletteSwatch;
  vibrant?: SanityImagePaletteSwatch;
  dominant?: SanityImagePaletteSwatch;
  lightMuted?: SanityImagePaletteSwatch;
  muted?: SanityImagePaletteSwatch;
};

export type SanityImageDimensions = {
  _type: "sanity.imageDimensions";
  height?: number;
  width?: number;
  aspectRatio?: number;
};

export type SanityImageMetadata = {
  _type: "sanity.imageMetadata";
  location?: Geopoint;
  dimensions?: SanityImageDimensions;
  palette?: SanityImagePalette;
  lqip?: string;
  blurHash?: string;
  thumbHash?: string;
  hasAlpha?: boolean;
  isOpaque?: boolean;
};

export type SanityFileAsset = {
  _id: string;
  _type: "sanity.fileAsset";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  originalFilename?: string;
  label?: string;
  title?: string;
  description?: string;
  altText?: string;
  sha1hash?: string;
  extension?: string;
  mimeType?: string;
  size?: number;
  assetId?: string;
  uploadId?: string;
  path?: string;
  url?: string;
  source?: SanityAssetSourceData;
};

export type SanityAssetSourceData = {
  _type: "sanity.assetSourceData";
  name?: string;
  id?: string;
  url?: string;
};

export type SanityImageAsset = {
  _id: string;
  _type: "sanity.imageAsset";
  _createdAt: string;
  _updatedAt: string;
  _rev: string;
  originalFilename?: string;
  label?: string;
  title?: string;
  description?: string;
  altText?: string;
  sha1hash?: string;
  extension?: string;
  mimeType?: string;
  size?: number;
  assetId?: string;
  uploadId?: string;
  path?: string;
  url?: string;
  metadata?: SanityImageMetadata;
  source?: SanityAssetSourceData;
};

export type Geopoint = {
  _type: "geopoint";
  lat?: number;
  lng?: number;
  alt?: number;
};

export type AllSanitySchemaTypes = BlockOptions | EmbedBlockOptions | FaqBlockOptions | FeatureCardsBlockOptions | FiguresBlockOptions | FormBlockOptions | GalleryBlockOptions | HeroBlockOptions | LatestPostsBlockOptions | LogosBlockOptions | PeopleBlockOptions | PricingBlockOptions | QuoteBlockOptions | VideoBlockOptions | RichTextBlockOptions | SharedSectionBlockOptions | TextWithImageBlockOptions | SanityFileAssetReference | LinkFile | Video | TextWithImage | SectionReference | SharedSection | RichText | Quote | Pricing | People | Logos | LatestPosts | Hero | Gallery | Form | Figures | FeatureCards | Faq | Embed | CallToAction | Seo | PageReference | PostReference | CategoryReference | AuthorReference | PortableText | Menu | Link | SanityImageAssetReference | Figure | Code | Redirect | Settings | Section | FormSubmission | Table | TableRow | TranslationMetadata | InternationalizedArrayReference | AnnouncementReference | InternationalizedArrayReferenceValue | Announcement | Page | Post | Author | Slug | Category | SanityImageCrop | SanityImageHotspot | MediaFolderReference | MediaFolder | MediaTag | SanityImagePaletteSwatch | SanityImagePalette | SanityImageDimensions | SanityImageMetadata | SanityFileAsset | SanityAssetSourceData | SanityImageAsset | Geopoint;

// Variable: latestPostsQuery
export type LatestPostsQueryResult = Array<{
  _id: string;
  _type: "post";
  slug: string;
  language: string | null;
  title: string | null;
  excerpt: string | null;
  mainImage: {
    _type: "figure";
    alt: string | null;
    caption: string | null;
    crop: SanityImageCrop | null;
    hotspot: SanityImageHotspot | null;
    asset: {
      _id: string;
      metadata: {
        lqip: string | null;
        isOpaque: boolean | null;
      } | null;
    } | null;
  } | null;
  date: string;
  longDate: string;
  minutes: string;
}>;

// Variable: feedQuery
export type FeedQueryResult = Array<{
  _id: string;
  _type: "post";
  slug: string;
  language: string | null;
  isHome: false;
  title: string | null;
  date: string;
  author: string | null;
  excerpt: string | null;
  start: string;
}>;

// Variable: pageQuery
export type PageQueryResult = {
  _id: string;
  _type: "page";
  _createdAt: string;
  _updatedAt: string;
  slug: string | null;
  language: string | null;
  isHome: boolean;
  title: string | null;
  blocks: Array<{
    _key: string;
    _type: "callToAction";
    heading?: string;
    text?: string;
    links: Array<{
      _key: string;
      _type: "link";
      label?: string;
      reference?: AuthorReference | CategoryReference | PageReference | PostReference;
      list?: "post";
      href?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      target: {
        _type: "author";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "category";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "page";
        slug: string | null;
        language: string | null;
        isHome: boolean;
      } | {
        _type: "post";
        slug: string | null;
        language: string | null;
        isHome: false;
      } | null;
    }> | null;
    blockOptions?: BlockOptions;
  } | {
    _key: string;
    _type: "embed";
    heading?: string;
    text?: string;
    url?: string;
    height?: number;
    blockOptions?: EmbedBlockOptions;
  } | {
    _key: string;
    _type: "faq";
    heading?: string;
    items: Array<{
      _key: string;
      question?: string;
      answer?: string;
      _type: "faqItem";
    }> | null;
    blockOptions?: FaqBlockOptions;
  } | {
    _key: string;
    _type: "featureCards";
    heading?: string;
    text?: string;
    items: Array<{
      _key: string;
      heading?: string;
      text?: string;
      link: {
        _type: "link";
        label?: string;
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | null;
      _type: "featureCard";
    }> | null;
    blockOptions?: FeatureCardsBlockOptions;
  } | {
    _key: string;
    _type: "figures";
    heading?: string;
    items: Array<{
      _key: string;
      value?: string;
      label?: string;
      _type: "figuresItem";
    }> | null;
    blockOptions?: FiguresBlockOptions;
  } | {
    _key: string;
    _type: "form";
    heading?: string;
    text?: string;
    fields: Array<{
      _key: string;
      label?: string;
      kind?: "checkbox" | "email" | "select" | "text" | "textarea";
      options?: Array<string>;
      required?: boolean;
      _type: "formField";
    }> | null;
    button?: string;
    thanks?: string;
    blockOptions?: FormBlockOptions;
  } | {
    _key: string;
    _type: "gallery";
    heading?: string;
    images: Array<{
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    }> | null;
    blockOptions?: GalleryBlockOptions;
  } | {
    _key: string;
    _type: "hero";
    heading?: string;
    text?: string;
    links: Array<{
      _key: string;
      _type: "link";
      label?: string;
      reference?: AuthorReference | CategoryReference | PageReference | PostReference;
      list?: "post";
      href?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      target: {
        _type: "author";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "category";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "page";
        slug: string | null;
        language: string | null;
        isHome: boolean;
      } | {
        _type: "post";
        slug: string | null;
        language: string | null;
        isHome: false;
      } | null;
    }> | null;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    blockOptions?: HeroBlockOptions;
  } | {
    _key: string;
    _type: "latestPosts";
    heading?: string;
    blockOptions?: LatestPostsBlockOptions;
  } | {
    _key: string;
    _type: "logos";
    heading?: string;
    images: Array<{
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    }> | null;
    blockOptions?: LogosBlockOptions;
  } | {
    _key: string;
    _type: "people";
    heading?: string;
    text?: string;
    items: Array<{
      _key: string;
      name?: string;
      role?: string;
      image: {
        _type: "figure";
        alt: string | null;
        caption: string | null;
        crop: SanityImageCrop | null;
        hotspot: SanityImageHotspot | null;
        asset: {
          _id: string;
          metadata: {
            lqip: string | null;
            isOpaque: boolean | null;
          } | null;
        } | null;
      } | null;
      text?: string;
      link: {
        _type: "link";
        label?: string;
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | null;
      _type: "peopleItem";
    }> | null;
    blockOptions?: PeopleBlockOptions;
  } | {
    _key: string;
    _type: "pricing";
    heading?: string;
    text?: string;
    items: Array<{
      _key: string;
      name?: string;
      price?: string;
      period?: string;
      features?: Array<string>;
      link: {
        _type: "link";
        label?: string;
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | null;
      featured?: boolean;
      _type: "pricingItem";
    }> | null;
    blockOptions?: PricingBlockOptions;
  } | {
    _key: string;
    _type: "quote";
    text?: string;
    source?: string;
    blockOptions?: QuoteBlockOptions;
  } | {
    _key: string;
    _type: "richText";
    body: Array<{
      _key: string;
      _type: "block";
      children?: Array<{
        marks?: Array<string>;
        text?: string;
        _type: "span";
        _key: string;
      }>;
      style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
      listItem?: "bullet" | "number";
      markDefs: Array<{
        _key: string;
        _type: "internalLink";
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | {
        _key: string;
        _type: "link";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
      }> | null;
      level?: number;
    } | {
      _key: string;
      _type: "code";
      code?: string;
      language?: string;
      filename?: string;
    } | {
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | {
      _key: string;
      _type: "table";
      rows: Array<{
        _key: string;
        _type: "tableRow";
        cells?: Array<string>;
      }> | null;
    } | {
      _key: string;
      _type: "video";
      title?: string;
      url?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      blockOptions?: VideoBlockOptions;
    }> | null;
    blockOptions?: RichTextBlockOptions;
  } | {
    _key: string;
    _type: "sharedSection";
    section: {
      _ref: string;
      _id: string;
      _type: "section";
      title: string | null;
      blocks: Array<{
        _key: string;
        _type: "callToAction";
        heading?: string;
        text?: string;
        links: Array<{
          _key: string;
          _type: "link";
          label?: string;
          reference?: AuthorReference | CategoryReference | PageReference | PostReference;
          list?: "post";
          href?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          target: {
            _type: "author";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "category";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "page";
            slug: string | null;
            language: string | null;
            isHome: boolean;
          } | {
            _type: "post";
            slug: string | null;
            language: string | null;
            isHome: false;
          } | null;
        }> | null;
        blockOptions?: BlockOptions;
      } | {
        _key: string;
        _type: "embed";
        heading?: string;
        text?: string;
        url?: string;
        height?: number;
        blockOptions?: EmbedBlockOptions;
      } | {
        _key: string;
        _type: "faq";
        heading?: string;
        items: Array<{
          _key: string;
          question?: string;
          answer?: string;
          _type: "faqItem";
        }> | null;
        blockOptions?: FaqBlockOptions;
      } | {
        _key: string;
        _type: "featureCards";
        heading?: string;
        text?: string;
        items: Array<{
          _key: string;
          heading?: string;
          text?: string;
          link: {
            _type: "link";
            label?: string;
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | null;
          _type: "featureCard";
        }> | null;
        blockOptions?: FeatureCardsBlockOptions;
      } | {
        _key: string;
        _type: "figures";
        heading?: string;
        items: Array<{
          _key: string;
          value?: string;
          label?: string;
          _type: "figuresItem";
        }> | null;
        blockOptions?: FiguresBlockOptions;
      } | {
        _key: string;
        _type: "form";
        heading?: string;
        text?: string;
        fields: Array<{
          _key: string;
          label?: string;
          kind?: "checkbox" | "email" | "select" | "text" | "textarea";
          options?: Array<string>;
          required?: boolean;
          _type: "formField";
        }> | null;
        button?: string;
        thanks?: string;
        blockOptions?: FormBlockOptions;
      } | {
        _key: string;
        _type: "gallery";
        heading?: string;
        images: Array<{
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        }> | null;
        blockOptions?: GalleryBlockOptions;
      } | {
        _key: string;
        _type: "hero";
        heading?: string;
        text?: string;
        links: Array<{
          _key: string;
          _type: "link";
          label?: string;
          reference?: AuthorReference | CategoryReference | PageReference | PostReference;
          list?: "post";
          href?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          target: {
            _type: "author";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "category";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "page";
            slug: string | null;
            language: string | null;
            isHome: boolean;
          } | {
            _type: "post";
            slug: string | null;
            language: string | null;
            isHome: false;
          } | null;
        }> | null;
        image: {
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | null;
        blockOptions?: HeroBlockOptions;
      } | {
        _key: string;
        _type: "latestPosts";
        heading?: string;
        blockOptions?: LatestPostsBlockOptions;
      } | {
        _key: string;
        _type: "logos";
        heading?: string;
        images: Array<{
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        }> | null;
        blockOptions?: LogosBlockOptions;
      } | {
        _key: string;
        _type: "people";
        heading?: string;
        text?: string;
        items: Array<{
          _key: string;
          name?: string;
          role?: string;
          image: {
            _type: "figure";
            alt: string | null;
            caption: string | null;
            crop: SanityImageCrop | null;
            hotspot: SanityImageHotspot | null;
            asset: {
              _id: string;
              metadata: {
                lqip: string | null;
                isOpaque: boolean | null;
              } | null;
            } | null;
          } | null;
          text?: string;
          link: {
            _type: "link";
            label?: string;
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | null;
          _type: "peopleItem";
        }> | null;
        blockOptions?: PeopleBlockOptions;
      } | {
        _key: string;
        _type: "pricing";
        heading?: string;
        text?: string;
        items: Array<{
          _key: string;
          name?: string;
          price?: string;
          period?: string;
          features?: Array<string>;
          link: {
            _type: "link";
            label?: string;
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | null;
          featured?: boolean;
          _type: "pricingItem";
        }> | null;
        blockOptions?: PricingBlockOptions;
      } | {
        _key: string;
        _type: "quote";
        text?: string;
        source?: string;
        blockOptions?: QuoteBlockOptions;
      } | {
        _key: string;
        _type: "richText";
        body: Array<{
          _key: string;
          _type: "block";
          children?: Array<{
            marks?: Array<string>;
            text?: string;
            _type: "span";
            _key: string;
          }>;
          style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
          listItem?: "bullet" | "number";
          markDefs: Array<{
            _key: string;
            _type: "internalLink";
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | {
            _key: string;
            _type: "link";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
          }> | null;
          level?: number;
        } | {
          _key: string;
          _type: "code";
          code?: string;
          language?: string;
          filename?: string;
        } | {
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | {
          _key: string;
          _type: "table";
          rows: Array<{
            _key: string;
            _type: "tableRow";
            cells?: Array<string>;
          }> | null;
        } | {
          _key: string;
          _type: "video";
          title?: string;
          url?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          blockOptions?: VideoBlockOptions;
        }> | null;
        blockOptions?: RichTextBlockOptions;
      } | {
        _key: string;
        _type: "textWithImage";
        heading?: string;
        body: Array<{
          _key: string;
          _type: "block";
          children?: Array<{
            marks?: Array<string>;
            text?: string;
            _type: "span";
            _key: string;
          }>;
          style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
          listItem?: "bullet" | "number";
          markDefs: Array<{
            _key: string;
            _type: "internalLink";
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | {
            _key: string;
            _type: "link";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
          }> | null;
          level?: number;
        } | {
          _key: string;
          _type: "code";
          code?: string;
          language?: string;
          filename?: string;
        } | {
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | {
          _key: string;
          _type: "table";
          rows: Array<{
            _key: string;
            _type: "tableRow";
            cells?: Array<string>;
          }> | null;
        } | {
          _key: string;
          _type: "video";
          title?: string;
          url?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          blockOptions?: VideoBlockOptions;
        }> | null;
        image: {
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | null;
        align?: "left" | "right";
        blockOptions?: TextWithImageBlockOptions;
      } | {
        _key: string;
        _type: "video";
        title?: string;
        url?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        blockOptions?: VideoBlockOptions;
      }> | null;
    } | null;
    blockOptions?: SharedSectionBlockOptions;
  } | {
    _key: string;
    _type: "textWithImage";
    heading?: string;
    body: Array<{
      _key: string;
      _type: "block";
      children?: Array<{
        marks?: Array<string>;
        text?: string;
        _type: "span";
        _key: string;
      }>;
      style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
      listItem?: "bullet" | "number";
      markDefs: Array<{
        _key: string;
        _type: "internalLink";
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | {
        _key: string;
        _type: "link";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
      }> | null;
      level?: number;
    } | {
      _key: string;
      _type: "code";
      code?: string;
      language?: string;
      filename?: string;
    } | {
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | {
      _key: string;
      _type: "table";
      rows: Array<{
        _key: string;
        _type: "tableRow";
        cells?: Array<string>;
      }> | null;
    } | {
      _key: string;
      _type: "video";
      title?: string;
      url?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      blockOptions?: VideoBlockOptions;
    }> | null;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    align?: "left" | "right";
    blockOptions?: TextWithImageBlockOptions;
  } | {
    _key: string;
    _type: "video";
    title?: string;
    url?: string;
    file: {
      _type: "file";
      url: string | null;
      name: string | null;
      size: number | null;
      extension: string | null;
    } | null;
    blockOptions?: VideoBlockOptions;
  }> | null;
  seo: {
    _type: "seo";
    title?: string;
    description?: string;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    canonical?: string;
    noIndex?: boolean;
  } | null;
  translations: Array<{
    _type: "announcement";
    slug: null;
    language: "de" | "en" | null;
    isHome: false;
    seo: null;
  } | {
    _type: "page";
    slug: string | null;
    language: string | null;
    isHome: boolean;
    seo: {
      noIndex: boolean | null;
      canonical: string | null;
    } | null;
  } | {
    _type: "post";
    slug: string | null;
    language: string | null;
    isHome: false;
    seo: {
      noIndex: boolean | null;
      canonical: string | null;
    } | null;
  } | null> | null;
  ancestors: Array<{
    title: string | null;
    _type: "page";
    slug: string | null;
    language: string | null;
    isHome: boolean;
  }>;
} | null;

// Variable: homeQuery
export type HomeQueryResult = {
  _id: string;
  _type: "page";
  _createdAt: string;
  _updatedAt: string;
  slug: string | null;
  language: string | null;
  isHome: boolean;
  title: string | null;
  blocks: Array<{
    _key: string;
    _type: "callToAction";
    heading?: string;
    text?: string;
    links: Array<{
      _key: string;
      _type: "link";
      label?: string;
      reference?: AuthorReference | CategoryReference | PageReference | PostReference;
      list?: "post";
      href?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      target: {
        _type: "author";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "category";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "page";
        slug: string | null;
        language: string | null;
        isHome: boolean;
      } | {
        _type: "post";
        slug: string | null;
        language: string | null;
        isHome: false;
      } | null;
    }> | null;
    blockOptions?: BlockOptions;
  } | {
    _key: string;
    _type: "embed";
    heading?: string;
    text?: string;
    url?: string;
    height?: number;
    blockOptions?: EmbedBlockOptions;
  } | {
    _key: string;
    _type: "faq";
    heading?: string;
    items: Array<{
      _key: string;
      question?: string;
      answer?: string;
      _type: "faqItem";
    }> | null;
    blockOptions?: FaqBlockOptions;
  } | {
    _key: string;
    _type: "featureCards";
    heading?: string;
    text?: string;
    items: Array<{
      _key: string;
      heading?: string;
      text?: string;
      link: {
        _type: "link";
        label?: string;
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | null;
      _type: "featureCard";
    }> | null;
    blockOptions?: FeatureCardsBlockOptions;
  } | {
    _key: string;
    _type: "figures";
    heading?: string;
    items: Array<{
      _key: string;
      value?: string;
      label?: string;
      _type: "figuresItem";
    }> | null;
    blockOptions?: FiguresBlockOptions;
  } | {
    _key: string;
    _type: "form";
    heading?: string;
    text?: string;
    fields: Array<{
      _key: string;
      label?: string;
      kind?: "checkbox" | "email" | "select" | "text" | "textarea";
      options?: Array<string>;
      required?: boolean;
      _type: "formField";
    }> | null;
    button?: string;
    thanks?: string;
    blockOptions?: FormBlockOptions;
  } | {
    _key: string;
    _type: "gallery";
    heading?: string;
    images: Array<{
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    }> | null;
    blockOptions?: GalleryBlockOptions;
  } | {
    _key: string;
    _type: "hero";
    heading?: string;
    text?: string;
    links: Array<{
      _key: string;
      _type: "link";
      label?: string;
      reference?: AuthorReference | CategoryReference | PageReference | PostReference;
      list?: "post";
      href?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      target: {
        _type: "author";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "category";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "page";
        slug: string | null;
        language: string | null;
        isHome: boolean;
      } | {
        _type: "post";
        slug: string | null;
        language: string | null;
        isHome: false;
      } | null;
    }> | null;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    blockOptions?: HeroBlockOptions;
  } | {
    _key: string;
    _type: "latestPosts";
    heading?: string;
    blockOptions?: LatestPostsBlockOptions;
  } | {
    _key: string;
    _type: "logos";
    heading?: string;
    images: Array<{
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    }> | null;
    blockOptions?: LogosBlockOptions;
  } | {
    _key: string;
    _type: "people";
    heading?: string;
    text?: string;
    items: Array<{
      _key: string;
      name?: string;
      role?: string;
      image: {
        _type: "figure";
        alt: string | null;
        caption: string | null;
        crop: SanityImageCrop | null;
        hotspot: SanityImageHotspot | null;
        asset: {
          _id: string;
          metadata: {
            lqip: string | null;
            isOpaque: boolean | null;
          } | null;
        } | null;
      } | null;
      text?: string;
      link: {
        _type: "link";
        label?: string;
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | null;
      _type: "peopleItem";
    }> | null;
    blockOptions?: PeopleBlockOptions;
  } | {
    _key: string;
    _type: "pricing";
    heading?: string;
    text?: string;
    items: Array<{
      _key: string;
      name?: string;
      price?: string;
      period?: string;
      features?: Array<string>;
      link: {
        _type: "link";
        label?: string;
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | null;
      featured?: boolean;
      _type: "pricingItem";
    }> | null;
    blockOptions?: PricingBlockOptions;
  } | {
    _key: string;
    _type: "quote";
    text?: string;
    source?: string;
    blockOptions?: QuoteBlockOptions;
  } | {
    _key: string;
    _type: "richText";
    body: Array<{
      _key: string;
      _type: "block";
      children?: Array<{
        marks?: Array<string>;
        text?: string;
        _type: "span";
        _key: string;
      }>;
      style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
      listItem?: "bullet" | "number";
      markDefs: Array<{
        _key: string;
        _type: "internalLink";
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | {
        _key: string;
        _type: "link";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
      }> | null;
      level?: number;
    } | {
      _key: string;
      _type: "code";
      code?: string;
      language?: string;
      filename?: string;
    } | {
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | {
      _key: string;
      _type: "table";
      rows: Array<{
        _key: string;
        _type: "tableRow";
        cells?: Array<string>;
      }> | null;
    } | {
      _key: string;
      _type: "video";
      title?: string;
      url?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      blockOptions?: VideoBlockOptions;
    }> | null;
    blockOptions?: RichTextBlockOptions;
  } | {
    _key: string;
    _type: "sharedSection";
    section: {
      _ref: string;
      _id: string;
      _type: "section";
      title: string | null;
      blocks: Array<{
        _key: string;
        _type: "callToAction";
        heading?: string;
        text?: string;
        links: Array<{
          _key: string;
          _type: "link";
          label?: string;
          reference?: AuthorReference | CategoryReference | PageReference | PostReference;
          list?: "post";
          href?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          target: {
            _type: "author";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "category";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "page";
            slug: string | null;
            language: string | null;
            isHome: boolean;
          } | {
            _type: "post";
            slug: string | null;
            language: string | null;
            isHome: false;
          } | null;
        }> | null;
        blockOptions?: BlockOptions;
      } | {
        _key: string;
        _type: "embed";
        heading?: string;
        text?: string;
        url?: string;
        height?: number;
        blockOptions?: EmbedBlockOptions;
      } | {
        _key: string;
        _type: "faq";
        heading?: string;
        items: Array<{
          _key: string;
          question?: string;
          answer?: string;
          _type: "faqItem";
        }> | null;
        blockOptions?: FaqBlockOptions;
      } | {
        _key: string;
        _type: "featureCards";
        heading?: string;
        text?: string;
        items: Array<{
          _key: string;
          heading?: string;
          text?: string;
          link: {
            _type: "link";
            label?: string;
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | null;
          _type: "featureCard";
        }> | null;
        blockOptions?: FeatureCardsBlockOptions;
      } | {
        _key: string;
        _type: "figures";
        heading?: string;
        items: Array<{
          _key: string;
          value?: string;
          label?: string;
          _type: "figuresItem";
        }> | null;
        blockOptions?: FiguresBlockOptions;
      } | {
        _key: string;
        _type: "form";
        heading?: string;
        text?: string;
        fields: Array<{
          _key: string;
          label?: string;
          kind?: "checkbox" | "email" | "select" | "text" | "textarea";
          options?: Array<string>;
          required?: boolean;
          _type: "formField";
        }> | null;
        button?: string;
        thanks?: string;
        blockOptions?: FormBlockOptions;
      } | {
        _key: string;
        _type: "gallery";
        heading?: string;
        images: Array<{
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        }> | null;
        blockOptions?: GalleryBlockOptions;
      } | {
        _key: string;
        _type: "hero";
        heading?: string;
        text?: string;
        links: Array<{
          _key: string;
          _type: "link";
          label?: string;
          reference?: AuthorReference | CategoryReference | PageReference | PostReference;
          list?: "post";
          href?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          target: {
            _type: "author";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "category";
            slug: string | null;
            language: null;
            isHome: false;
          } | {
            _type: "page";
            slug: string | null;
            language: string | null;
            isHome: boolean;
          } | {
            _type: "post";
            slug: string | null;
            language: string | null;
            isHome: false;
          } | null;
        }> | null;
        image: {
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | null;
        blockOptions?: HeroBlockOptions;
      } | {
        _key: string;
        _type: "latestPosts";
        heading?: string;
        blockOptions?: LatestPostsBlockOptions;
      } | {
        _key: string;
        _type: "logos";
        heading?: string;
        images: Array<{
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        }> | null;
        blockOptions?: LogosBlockOptions;
      } | {
        _key: string;
        _type: "people";
        heading?: string;
        text?: string;
        items: Array<{
          _key: string;
          name?: string;
          role?: string;
          image: {
            _type: "figure";
            alt: string | null;
            caption: string | null;
            crop: SanityImageCrop | null;
            hotspot: SanityImageHotspot | null;
            asset: {
              _id: string;
              metadata: {
                lqip: string | null;
                isOpaque: boolean | null;
              } | null;
            } | null;
          } | null;
          text?: string;
          link: {
            _type: "link";
            label?: string;
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | null;
          _type: "peopleItem";
        }> | null;
        blockOptions?: PeopleBlockOptions;
      } | {
        _key: string;
        _type: "pricing";
        heading?: string;
        text?: string;
        items: Array<{
          _key: string;
          name?: string;
          price?: string;
          period?: string;
          features?: Array<string>;
          link: {
            _type: "link";
            label?: string;
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | null;
          featured?: boolean;
          _type: "pricingItem";
        }> | null;
        blockOptions?: PricingBlockOptions;
      } | {
        _key: string;
        _type: "quote";
        text?: string;
        source?: string;
        blockOptions?: QuoteBlockOptions;
      } | {
        _key: string;
        _type: "richText";
        body: Array<{
          _key: string;
          _type: "block";
          children?: Array<{
            marks?: Array<string>;
            text?: string;
            _type: "span";
            _key: string;
          }>;
          style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
          listItem?: "bullet" | "number";
          markDefs: Array<{
            _key: string;
            _type: "internalLink";
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | {
            _key: string;
            _type: "link";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
          }> | null;
          level?: number;
        } | {
          _key: string;
          _type: "code";
          code?: string;
          language?: string;
          filename?: string;
        } | {
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | {
          _key: string;
          _type: "table";
          rows: Array<{
            _key: string;
            _type: "tableRow";
            cells?: Array<string>;
          }> | null;
        } | {
          _key: string;
          _type: "video";
          title?: string;
          url?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          blockOptions?: VideoBlockOptions;
        }> | null;
        blockOptions?: RichTextBlockOptions;
      } | {
        _key: string;
        _type: "textWithImage";
        heading?: string;
        body: Array<{
          _key: string;
          _type: "block";
          children?: Array<{
            marks?: Array<string>;
            text?: string;
            _type: "span";
            _key: string;
          }>;
          style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
          listItem?: "bullet" | "number";
          markDefs: Array<{
            _key: string;
            _type: "internalLink";
            reference?: AuthorReference | CategoryReference | PageReference | PostReference;
            list?: "post";
            target: {
              _type: "author";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "category";
              slug: string | null;
              language: null;
              isHome: false;
            } | {
              _type: "page";
              slug: string | null;
              language: string | null;
              isHome: boolean;
            } | {
              _type: "post";
              slug: string | null;
              language: string | null;
              isHome: false;
            } | null;
          } | {
            _key: string;
            _type: "link";
            href?: string;
            file: {
              _type: "file";
              url: string | null;
              name: string | null;
              size: number | null;
              extension: string | null;
            } | null;
          }> | null;
          level?: number;
        } | {
          _key: string;
          _type: "code";
          code?: string;
          language?: string;
          filename?: string;
        } | {
          _key: string;
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | {
          _key: string;
          _type: "table";
          rows: Array<{
            _key: string;
            _type: "tableRow";
            cells?: Array<string>;
          }> | null;
        } | {
          _key: string;
          _type: "video";
          title?: string;
          url?: string;
          file: {
            _type: "file";
            url: string | null;
            name: string | null;
            size: number | null;
            extension: string | null;
          } | null;
          blockOptions?: VideoBlockOptions;
        }> | null;
        image: {
          _type: "figure";
          alt: string | null;
          caption: string | null;
          crop: SanityImageCrop | null;
          hotspot: SanityImageHotspot | null;
          asset: {
            _id: string;
            metadata: {
              lqip: string | null;
              isOpaque: boolean | null;
            } | null;
          } | null;
        } | null;
        align?: "left" | "right";
        blockOptions?: TextWithImageBlockOptions;
      } | {
        _key: string;
        _type: "video";
        title?: string;
        url?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        blockOptions?: VideoBlockOptions;
      }> | null;
    } | null;
    blockOptions?: SharedSectionBlockOptions;
  } | {
    _key: string;
    _type: "textWithImage";
    heading?: string;
    body: Array<{
      _key: string;
      _type: "block";
      children?: Array<{
        marks?: Array<string>;
        text?: string;
        _type: "span";
        _key: string;
      }>;
      style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
      listItem?: "bullet" | "number";
      markDefs: Array<{
        _key: string;
        _type: "internalLink";
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      } | {
        _key: string;
        _type: "link";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
      }> | null;
      level?: number;
    } | {
      _key: string;
      _type: "code";
      code?: string;
      language?: string;
      filename?: string;
    } | {
      _key: string;
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | {
      _key: string;
      _type: "table";
      rows: Array<{
        _key: string;
        _type: "tableRow";
        cells?: Array<string>;
      }> | null;
    } | {
      _key: string;
      _type: "video";
      title?: string;
      url?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      blockOptions?: VideoBlockOptions;
    }> | null;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    align?: "left" | "right";
    blockOptions?: TextWithImageBlockOptions;
  } | {
    _key: string;
    _type: "video";
    title?: string;
    url?: string;
    file: {
      _type: "file";
      url: string | null;
      name: string | null;
      size: number | null;
      extension: string | null;
    } | null;
    blockOptions?: VideoBlockOptions;
  }> | null;
  seo: {
    _type: "seo";
    title?: string;
    description?: string;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    canonical?: string;
    noIndex?: boolean;
  } | null;
  translations: Array<{
    _type: "announcement";
    slug: null;
    language: "de" | "en" | null;
    isHome: false;
    seo: null;
  } | {
    _type: "page";
    slug: string | null;
    language: string | null;
    isHome: boolean;
    seo: {
      noIndex: boolean | null;
      canonical: string | null;
    } | null;
  } | {
    _type: "post";
    slug: string | null;
    language: string | null;
    isHome: false;
    seo: {
      noIndex: boolean | null;
      canonical: string | null;
    } | null;
  } | null> | null;
} | null;

// Variable: postQuery
export type PostQueryResult = {
  _id: string;
  _type: "post";
  _createdAt: string;
  _updatedAt: string;
  slug: string | null;
  language: string | null;
  isHome: false;
  title: string | null;
  excerpt: string | null;
  mainImage: {
    _type: "figure";
    alt: string | null;
    caption: string | null;
    crop: SanityImageCrop | null;
    hotspot: SanityImageHotspot | null;
    asset: {
      _id: string;
      metadata: {
        lqip: string | null;
        isOpaque: boolean | null;
      } | null;
    } | null;
  } | null;
  body: Array<{
    _key: string;
    _type: "block";
    children?: Array<{
      marks?: Array<string>;
      text?: string;
      _type: "span";
      _key: string;
    }>;
    style?: "blockquote" | "h2" | "h3" | "h4" | "normal";
    listItem?: "bullet" | "number";
    markDefs: Array<{
      _key: string;
      _type: "internalLink";
      reference?: AuthorReference | CategoryReference | PageReference | PostReference;
      list?: "post";
      target: {
        _type: "author";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "category";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "page";
        slug: string | null;
        language: string | null;
        isHome: boolean;
      } | {
        _type: "post";
        slug: string | null;
        language: string | null;
        isHome: false;
      } | null;
    } | {
      _key: string;
      _type: "link";
      href?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
    }> | null;
    level?: number;
  } | {
    _key: string;
    _type: "code";
    code?: string;
    language?: string;
    filename?: string;
  } | {
    _key: string;
    _type: "figure";
    alt: string | null;
    caption: string | null;
    crop: SanityImageCrop | null;
    hotspot: SanityImageHotspot | null;
    asset: {
      _id: string;
      metadata: {
        lqip: string | null;
        isOpaque: boolean | null;
      } | null;
    } | null;
  } | {
    _key: string;
    _type: "table";
    rows: Array<{
      _key: string;
      _type: "tableRow";
      cells?: Array<string>;
    }> | null;
  } | {
    _key: string;
    _type: "video";
    title?: string;
    url?: string;
    file: {
      _type: "file";
      url: string | null;
      name: string | null;
      size: number | null;
      extension: string | null;
    } | null;
    blockOptions?: VideoBlockOptions;
  }> | null;
  author: {
    _type: "author";
    slug: string | null;
    name: string | null;
    kind: "organization" | "person" | null;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
  } | null;
  categories: Array<{
    _ref: string;
    _id: string;
    _type: "category";
    title: string | null;
    slug: string | null;
    language: null;
    isHome: false;
    excerpt: null;
    mainImage: null;
  }> | null;
  publishedAt: string | null;
  seo: {
    _type: "seo";
    title?: string;
    description?: string;
    image: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    canonical?: string;
    noIndex?: boolean;
  } | null;
  translations: Array<{
    _type: "announcement";
    slug: null;
    language: "de" | "en" | null;
    isHome: false;
    seo: null;
  } | {
    _type: "page";
    slug: string | null;
    language: string | null;
    isHome: boolean;
    seo: {
      noIndex: boolean | null;
      canonical: string | null;
    } | null;
  } | {
    _type: "post";
    slug: string | null;
    language: string | null;
    isHome: false;
    seo: {
      noIndex: boolean | null;
      canonical: string | null;
    } | null;
  } | null> | null;
  date: string;
  longDate: string;
  minutes: string;
  related: Array<{
    _id: string;
    _type: "post";
    slug: string;
    language: string | null;
    title: string | null;
    excerpt: string | null;
    mainImage: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    date: string;
    longDate: string;
    minutes: string;
  }>;
} | null;

// Variable: postsQuery
export type PostsQueryResult = {
  total: number;
  posts: Array<{
    _id: string;
    _type: "post";
    slug: string;
    language: string | null;
    title: string | null;
    excerpt: string | null;
    mainImage: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    date: string;
    longDate: string;
    minutes: string;
  }>;
};

// Variable: categoriesQuery
export type CategoriesQueryResult = Array<{
  _type: "category";
  slug: string;
  title: string | null;
  total: number;
}>;

// Variable: categoryQuery
export type CategoryQueryResult = {
  _id: string;
  _type: "category";
  _createdAt: string;
  _updatedAt: string;
  slug: string | null;
  language: null;
  isHome: false;
  title: string | null;
  description: string | null;
  emptyLocales: Array<"de" | null | "en">;
  total: number;
  posts: Array<{
    _id: string;
    _type: "post";
    slug: string;
    language: string | null;
    title: string | null;
    excerpt: string | null;
    mainImage: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    date: string;
    longDate: string;
    minutes: string;
  }>;
} | null;

// Variable: authorQuery
export type AuthorQueryResult = {
  _id: string;
  _type: "author";
  _createdAt: string;
  _updatedAt: string;
  slug: string | null;
  language: null;
  isHome: false;
  name: string | null;
  kind: "organization" | "person" | null;
  image: {
    _type: "figure";
    alt: string | null;
    caption: string | null;
    crop: SanityImageCrop | null;
    hotspot: SanityImageHotspot | null;
    asset: {
      _id: string;
      metadata: {
        lqip: string | null;
        isOpaque: boolean | null;
      } | null;
    } | null;
  } | null;
  bio: string | null;
  emptyLocales: Array<"de" | null | "en">;
  total: number;
  posts: Array<{
    _id: string;
    _type: "post";
    slug: string;
    language: string | null;
    title: string | null;
    excerpt: string | null;
    mainImage: {
      _type: "figure";
      alt: string | null;
      caption: string | null;
      crop: SanityImageCrop | null;
      hotspot: SanityImageHotspot | null;
      asset: {
        _id: string;
        metadata: {
          lqip: string | null;
          isOpaque: boolean | null;
        } | null;
      } | null;
    } | null;
    date: string;
    longDate: string;
    minutes: string;
  }>;
} | null;

// Variable: settingsQuery
export type SettingsQueryResult = Array<{
  _id: string;
  _type: "settings";
  _createdAt: string;
  _updatedAt: string;
  siteName: string | null;
  logo: {
    _type: "figure";
    alt: string | null;
    caption: string | null;
    crop: SanityImageCrop | null;
    hotspot: SanityImageHotspot | null;
    asset: {
      _id: string;
      metadata: {
        lqip: string | null;
        isOpaque: boolean | null;
      } | null;
    } | null;
  } | null;
  logoDark: {
    _type: "figure";
    alt: string | null;
    caption: string | null;
    crop: SanityImageCrop | null;
    hotspot: SanityImageHotspot | null;
    asset: {
      _id: string;
      metadata: {
        lqip: string | null;
        isOpaque: boolean | null;
      } | null;
    } | null;
  } | null;
  hideName: boolean | null;
  description: string | null;
  homePage: null;
  navigation: Array<{
    _key: string;
    _type: "link";
    label?: string;
    reference?: AuthorReference | CategoryReference | PageReference | PostReference;
    list?: "post";
    href?: string;
    file: {
      _type: "file";
      url: string | null;
      name: string | null;
      size: number | null;
      extension: string | null;
    } | null;
    target: {
      _type: "author";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "category";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "page";
      slug: string | null;
      language: string | null;
      isHome: boolean;
    } | {
      _type: "post";
      slug: string | null;
      language: string | null;
      isHome: false;
    } | null;
  } | {
    _key: string;
    _type: "menu";
    label?: string;
    links: Array<{
      _key: string;
      _type: "link";
      label?: string;
      reference?: AuthorReference | CategoryReference | PageReference | PostReference;
      list?: "post";
      href?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      target: {
        _type: "author";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "category";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "page";
        slug: string | null;
        language: string | null;
        isHome: boolean;
      } | {
        _type: "post";
        slug: string | null;
        language: string | null;
        isHome: false;
      } | null;
    }> | null;
  }> | null;
  action: {
    _type: "link";
    label?: string;
    reference?: AuthorReference | CategoryReference | PageReference | PostReference;
    list?: "post";
    href?: string;
    file: {
      _type: "file";
      url: string | null;
      name: string | null;
      size: number | null;
      extension: string | null;
    } | null;
    target: {
      _type: "author";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "category";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "page";
      slug: string | null;
      language: string | null;
      isHome: boolean;
    } | {
      _type: "post";
      slug: string | null;
      language: string | null;
      isHome: false;
    } | null;
  } | null;
  footer: {
    text?: string;
    links: Array<{
      _key: string;
      _type: "link";
      label?: string;
      reference?: AuthorReference | CategoryReference | PageReference | PostReference;
      list?: "post";
      href?: string;
      file: {
        _type: "file";
        url: string | null;
        name: string | null;
        size: number | null;
        extension: string | null;
      } | null;
      target: {
        _type: "author";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "category";
        slug: string | null;
        language: null;
        isHome: false;
      } | {
        _type: "page";
        slug: string | null;
        language: string | null;
        isHome: boolean;
      } | {
        _type: "post";
        slug: string | null;
        language: string | null;
        isHome: false;
      } | null;
    }> | null;
    columns: Array<{
      _key: string;
      _type: "menu";
      label?: string;
      links: Array<{
        _key: string;
        _type: "link";
        label?: string;
        reference?: AuthorReference | CategoryReference | PageReference | PostReference;
        list?: "post";
        href?: string;
        file: {
          _type: "file";
          url: string | null;
          name: string | null;
          size: number | null;
          extension: string | null;
        } | null;
        target: {
          _type: "author";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "category";
          slug: string | null;
          language: null;
          isHome: false;
        } | {
          _type: "page";
          slug: string | null;
          language: string | null;
          isHome: boolean;
        } | {
          _type: "post";
          slug: string | null;
          language: string | null;
          isHome: false;
        } | null;
      }> | null;
    }> | null;
  } | null;
  legalLinks: Array<{
    _key: string;
    _type: "link";
    label?: string;
    reference?: AuthorReference | CategoryReference | PageReference | PostReference;
    list?: "post";
    href?: string;
    file: {
      _type: "file";
      url: string | null;
      name: string | null;
      size: number | null;
      extension: string | null;
    } | null;
    target: {
      _type: "author";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "category";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "page";
      slug: string | null;
      language: string | null;
      isHome: boolean;
    } | {
      _type: "post";
      slug: string | null;
      language: string | null;
      isHome: false;
    } | null;
  }> | null;
  profiles: Array<string> | null;
  shareImage: {
    _type: "figure";
    alt: string | null;
    caption: string | null;
    crop: SanityImageCrop | null;
    hotspot: SanityImageHotspot | null;
    asset: {
      _id: string;
      metadata: {
        lqip: string | null;
        isOpaque: boolean | null;
      } | null;
    } | null;
  } | null;
}>;

// Variable: announcementQuery
export type AnnouncementQueryResult = {
  text: string;
  link: {
    _type: "link";
    label?: string;
    reference?: AuthorReference | CategoryReference | PageReference | PostReference;
    list?: "post";
    href?: string;
    file: {
      _type: "file";
      url: string | null;
      name: string | null;
      size: number | null;
      extension: string | null;
    } | null;
    target: {
      _type: "author";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "category";
      slug: string | null;
      language: null;
      isHome: false;
    } | {
      _type: "page";
      slug: string | null;
      language: string | null;
      isHome: boolean;
    } | {
      _type: "post";
      slug: string | null;
      language: string | null;
      isHome: false;
    } | null;
  } | null;
} | null;

// Query TypeMap
declare global {
  interface SanityQueries {
    "*[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale))] | order(coalesce(publishedAt, _createdAt) desc, _id asc) [0...3]{ _id, _type, \"slug\": slug.current, language, title, excerpt,\n  mainImage{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, \"date\": coalesce(publishedAt, _createdAt), \"longDate\": coalesce(publishedAt, _createdAt), \"minutes\": pt::text(body) }": | LatestPostsQueryResult;
    "*[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale)) && seo.noIndex != true] | order(coalesce(publishedAt, _createdAt) desc, _id asc) [0...50]{\n  _id, _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false), title, \"date\": coalesce(publishedAt, _createdAt), \"author\": author->name,\n  excerpt, \"start\": pt::text(body[0...3])\n}": | FeedQueryResult;
    "*[_type == \"page\" && slug.current == $slug && (language == $locale || (!defined(language) && $locale == $defaultLocale))][0]{\n  _id, _type, _createdAt, _updatedAt, \"slug\": slug.current, language, \"isHome\": count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, title, blocks[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"callToAction\") == \"callToAction\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } }, _type == \"embed\" => { ... }, _type == \"faq\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"featureCards\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"figures\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"form\" => { ..., fields[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"gallery\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"hero\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"latestPosts\" => { ... }, _type == \"logos\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"people\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"pricing\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"quote\" => { ... }, _type == \"richText\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } } }, _type == \"sharedSection\" => { ..., section->{ \"_ref\": _id, _id, _type, title, blocks[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"callToAction\") == \"callToAction\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } }, _type == \"embed\" => { ... }, _type == \"faq\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"featureCards\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"figures\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"form\" => { ..., fields[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"gallery\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"hero\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"latestPosts\" => { ... }, _type == \"logos\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"people\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"pricing\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"quote\" => { ... }, _type == \"richText\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } } }, _type == \"textWithImage\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } } }, _type == \"textWithImage\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } }, seo{ ..., image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, \"translations\": *[_type == \"translation.metadata\" && references(^._id)][0].translations[].value->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false), seo{ noIndex, canonical } },\n  \"ancestors\": *[_type == \"page\" && slug.current in $above && (language == $locale || (!defined(language) && $locale == $defaultLocale))]\n    | order(slug.current asc){ title, _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }\n}": | PageQueryResult;
    "*[_type == \"settings\" && _id == $id][0].homePage->{ _id, _type, _createdAt, _updatedAt, \"slug\": slug.current, language, \"isHome\": count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, title, blocks[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"callToAction\") == \"callToAction\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } }, _type == \"embed\" => { ... }, _type == \"faq\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"featureCards\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"figures\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"form\" => { ..., fields[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"gallery\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"hero\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"latestPosts\" => { ... }, _type == \"logos\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"people\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"pricing\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"quote\" => { ... }, _type == \"richText\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } } }, _type == \"sharedSection\" => { ..., section->{ \"_ref\": _id, _id, _type, title, blocks[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"callToAction\") == \"callToAction\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } }, _type == \"embed\" => { ... }, _type == \"faq\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"featureCards\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"figures\" => { ..., items[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"form\" => { ..., fields[defined(_type) || defined(_key)]{ _key, ... } }, _type == \"gallery\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"hero\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"latestPosts\" => { ... }, _type == \"logos\" => { ..., images[defined(_type) || defined(_key)]{ _key, _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"people\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"pricing\" => { ..., items[defined(_type) || defined(_key)]{ _key, ..., link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, _type == \"quote\" => { ... }, _type == \"richText\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } } }, _type == \"textWithImage\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } } }, _type == \"textWithImage\" => { ..., body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } }, seo{ ..., image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, \"translations\": *[_type == \"translation.metadata\" && references(^._id)][0].translations[].value->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false), seo{ noIndex, canonical } } }": | HomeQueryResult;
    "*[_type == \"post\" && slug.current == $slug && (language == $locale || (!defined(language) && $locale == $defaultLocale))][0]{\n  _id, _type, _createdAt, _updatedAt, \"slug\": slug.current, language, \"isHome\": false, title, excerpt, mainImage{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, body[defined(_type) || defined(_key)]{ _key, _type, _type == \"block\" => { ..., markDefs[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"internalLink\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) } } } }, _type == \"figure\" => { _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, _type == \"video\" => { ..., file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"code\" => { ... }, _type == \"table\" => { ..., rows[defined(_type) || defined(_key)]{ _key, ... } } }, author->{ \"_ref\": _id, _id, _type, \"title\": name, \"slug\": slug.current, language, \"isHome\": false, \"excerpt\": null, \"mainImage\": null }, categories[]->{ \"_ref\": _id, _id, _type, \"title\": coalesce(translations[language == $locale][0].title, title), \"slug\": slug.current, language, \"isHome\": false, \"excerpt\": null, \"mainImage\": null }, publishedAt, seo{ ..., image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }, \"translations\": *[_type == \"translation.metadata\" && references(^._id)][0].translations[].value->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false), seo{ noIndex, canonical } }, \"date\": coalesce(publishedAt, _createdAt), \"longDate\": coalesce(publishedAt, _createdAt), \"minutes\": pt::text(body),\n  author->{ _type, \"slug\": slug.current, name, kind, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } },\n  \"related\": *[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale)) && references(^.categories[]._ref)]\n    | order(coalesce(publishedAt, _createdAt) desc, _id asc) [0...4][_id != ^._id][0...3]{ _id, _type, \"slug\": slug.current, language, title, excerpt,\n  mainImage{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, \"date\": coalesce(publishedAt, _createdAt), \"longDate\": coalesce(publishedAt, _createdAt), \"minutes\": pt::text(body) }\n}": | PostQueryResult;
    "{ \"total\": count(*[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale))]), \"posts\": *[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale))] | order(coalesce(publishedAt, _createdAt) desc, _id asc) [$start...$end]{ _id, _type, \"slug\": slug.current, language, title, excerpt,\n  mainImage{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, \"date\": coalesce(publishedAt, _createdAt), \"longDate\": coalesce(publishedAt, _createdAt), \"minutes\": pt::text(body) } }": | PostsQueryResult;
    "*[_type == \"category\" && defined(slug.current)]{\n  _type, \"slug\": slug.current, \"title\": coalesce(translations[language == $locale][0].title, title),\n  \"total\": count(*[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale)) && references(^._id) && ^._id in categories[]._ref])\n}": | CategoriesQueryResult;
    "*[_type == \"category\" && slug.current == $slug][0]{\n  _id, _type, _createdAt, _updatedAt, \"slug\": slug.current, language, \"isHome\": false, \"title\": coalesce(translations[language == $locale][0].title, title), \"description\": coalesce(translations[language == $locale][0].description, description), \"emptyLocales\": select(_type == \"category\" => [select(count(*[_type == \"post\" && references(^._id) && (^._id in categories[]._ref) && defined(slug.current) && (language == \"en\" || (!defined(language) && \"en\" == \"en\"))]) == 0 => \"en\"), select(count(*[_type == \"post\" && references(^._id) && (^._id in categories[]._ref) && defined(slug.current) && (language == \"de\" || (!defined(language) && \"de\" == \"en\"))]) == 0 => \"de\")], _type == \"author\" => [select(count(*[_type == \"post\" && references(^._id) && (author._ref == ^._id) && defined(slug.current) && (language == \"en\" || (!defined(language) && \"en\" == \"en\"))]) == 0 => \"en\"), select(count(*[_type == \"post\" && references(^._id) && (author._ref == ^._id) && defined(slug.current) && (language == \"de\" || (!defined(language) && \"de\" == \"en\"))]) == 0 => \"de\")], []),\n  \"total\": count(*[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale)) && references(^._id) && ^._id in categories[]._ref]), \"posts\": *[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale)) && references(^._id) && ^._id in categories[]._ref] | order(coalesce(publishedAt, _createdAt) desc, _id asc) [$start...$end]{ _id, _type, \"slug\": slug.current, language, title, excerpt,\n  mainImage{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, \"date\": coalesce(publishedAt, _createdAt), \"longDate\": coalesce(publishedAt, _createdAt), \"minutes\": pt::text(body) }\n}": | CategoryQueryResult;
    "*[_type == \"author\" && slug.current == $slug][0]{\n  _id, _type, _createdAt, _updatedAt, \"slug\": slug.current, language, \"isHome\": false, name, kind, image{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, \"bio\": coalesce(translations[language == $locale][0].bio, bio), \"emptyLocales\": select(_type == \"category\" => [select(count(*[_type == \"post\" && references(^._id) && (^._id in categories[]._ref) && defined(slug.current) && (language == \"en\" || (!defined(language) && \"en\" == \"en\"))]) == 0 => \"en\"), select(count(*[_type == \"post\" && references(^._id) && (^._id in categories[]._ref) && defined(slug.current) && (language == \"de\" || (!defined(language) && \"de\" == \"en\"))]) == 0 => \"de\")], _type == \"author\" => [select(count(*[_type == \"post\" && references(^._id) && (author._ref == ^._id) && defined(slug.current) && (language == \"en\" || (!defined(language) && \"en\" == \"en\"))]) == 0 => \"en\"), select(count(*[_type == \"post\" && references(^._id) && (author._ref == ^._id) && defined(slug.current) && (language == \"de\" || (!defined(language) && \"de\" == \"en\"))]) == 0 => \"de\")], []),\n  \"total\": count(*[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale)) && references(^._id) && author._ref == ^._id]), \"posts\": *[_type == \"post\" && defined(slug.current) && (language == $locale || (!defined(language) && $locale == $defaultLocale)) && references(^._id) && author._ref == ^._id] | order(coalesce(publishedAt, _createdAt) desc, _id asc) [$start...$end]{ _id, _type, \"slug\": slug.current, language, title, excerpt,\n  mainImage{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, \"date\": coalesce(publishedAt, _createdAt), \"longDate\": coalesce(publishedAt, _createdAt), \"minutes\": pt::text(body) }\n}": | AuthorQueryResult;
    "*[_type == \"settings\" && _id in $ids]{ _id, _type, _createdAt, _updatedAt, siteName, logo{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, logoDark{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } }, hideName, description, \"homePage\": null, navigation[defined(_type) || defined(_key)]{ _key, _type, coalesce(_type, \"link\") == \"link\" => { ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, _type == \"menu\" => { ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, action{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, footer{ ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, columns[defined(_type) || defined(_key)]{ _key, ..., links[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } } }, legalLinks[defined(_type) || defined(_key)]{ _key, ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } }, profiles, shareImage{ _type, \"alt\": coalesce(alt, select(decorative != true => asset->altText)), caption, crop, hotspot, asset->{ _id, metadata{ lqip, isOpaque } } } }": | SettingsQueryResult;
    "*[_type == \"announcement\" && defined(text) && (language == $locale || (!defined(language) && $locale == $defaultLocale))]\n    | order(_updatedAt desc, _id asc)[0]{ text, link{ ..., \"target\": reference->{ _type, \"slug\": slug.current, language, \"isHome\": select(_type == \"page\" => count(*[_type == \"settings\" && homePage._ref == ^._id]) > 0, false) }, file{ _type, \"url\": asset->url, \"name\": asset->originalFilename, \"size\": asset->size, \"extension\": asset->extension } } }": | AnnouncementQueryResult;
  }
}
