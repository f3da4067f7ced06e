{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE ScopedTypeVariables #-}

-- | All that depends on the version of GHC: reading modules without running them, and writing
-- their desugared Core. Coercions and dictionaries are left out. The types that remain tell which
-- instance a method is taken from. frontend/haskell/core.hpp describes the result.
module Compiler (exportModule, exportModel) where

import Control.Exception (Exception, Handler (..), catches, throwIO)
import Control.Monad (forM, forM_, unless)
import Control.Monad.IO.Class (MonadIO)
import qualified Data.ByteString.Char8 as Bytes
import Data.Char (ord)
import Data.Data (Data, cast, gmapQ)
import Data.Function (on)
import Data.List (find, isPrefixOf, minimumBy, sortBy)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe, isJust, listToMaybe, mapMaybe)
import System.Exit (die)
import System.FilePath (takeDirectory, (</>))
import System.IO (hPutStrLn, stderr)

import GHC hiding (exprType, typeKind)
import GHC.Builtin.Names (fractionalClassKeys, ioTyConName, ratioDataConName)
import GHC.Builtin.Types.Prim (charPrimTyCon, intPrimTyCon, voidPrimTyCon)
import GHC.Core.Class (classAllSelIds, classOpItems, classTyCon, classTyVars)
import GHC.Core.InstEnv (ClsInst (..), instEnvElts)
import GHC.Core.Predicate (getClassPredTys_maybe, isEvVarType)
import GHC.Core.TyCo.Rep (Type (..), scaledThing)
import GHC.Core.Unify (BindFlag (BindMe), tcUnifyTys)
import GHC.Data.Bag (bagToList)
import qualified GHC.Data.EnumSet as EnumSet
import GHC.Data.Graph.Directed (flattenSCCs)
import GHC.Data.StringBuffer (stringToStringBuffer)
import GHC.Driver.Hooks (Hooks (..))
import GHC.Driver.Phases (Phase (..))
import GHC.Driver.Pipeline (PhasePlus (..), runPhase)
import qualified GHC.Parser as Parser
import GHC.Parser.Header (getOptionsFromFile)
import GHC.Parser.Lexer (ParseResult (..), getErrorMessages, mkPState, unP)
import GHC.Parser.PostProcess (runECP_P)
import GHC.Plugins hiding (getHscEnv, only, text, word, (<>))
import GHC.Tc.Utils.TcType (tcSplitNestedSigmaTys)
import GHC.Types.Unique (getKey)
import GHC.Utils.Encoding (utf8DecodeByteString)
import GHC.Utils.Error (ErrMsg (..), formatErrDoc)

import Json
import Libdir (libdir)
import Refusals (refusalOfFlag)

-- * The two requests

-- | The module and its local imports, with a binding for each expression; or the first error. The
-- first folder is the one that the module came from.
exportModule :: FilePath -> [FilePath] -> [String] -> IO Json
exportModule file folders expressions = reportingErrors . session "main" scratch folders $ do
  setTargets [Target (TargetFile file Nothing) False Nothing]
  names <- map ms_mod_name . filter isInput . mgModSummaries <$> depanal [] False
  flags <- getSessionDynFlags
  _ <- setProgramDynFlags flags {importPaths = folders ++ (rootOf <$> take 1 folders <*> names)}
  modules <- loadAll (\m -> if isInput m then expressions else [])
  external <- fmap (instEnvElts . eps_inst_env) . liftIO . hscEPS =<< getSession
  let own = [b | m <- modules, isInput (summary m), b <- bindersOfBinds (mg_binds (guts m))]
      subjects
        | null expressions = sortBy (leftmost_smallest `on` getSrcSpan) (filter isValue own)
        | otherwise = mapMaybe (named . startName) [1 .. length expressions]
      named name = find ((== name) . getOccString) own
      context = Context Map.empty False (concatMap simplePatterns modules)
      subject b = List [nameOf context b, List (typesOf context (defaultsFor (idType b)))]
  pure . Object $
    ("subjects", List (map subject subjects))
      : ("files", List (map Text (mapMaybe (ml_hs_file . ms_location . summary) modules)))
      : programOf context external modules
  where
    scratch = takeDirectory file
    isInput = (== Just file) . ml_hs_file . ms_location
    -- The module A.B in the folder A finds its neighbours from the folder above.
    rootOf folder name = foldl (</>) folder [".." | '.' <- moduleNameString name]
    isValue b =
      isExternalName (getName b)
        && not (isDerivedOccName (getOccName b))
        && fmap getName (tyConAppTyCon_maybe (dropForAlls (idType b))) /= Just ioTyConName

-- | A type for each type variable, much as Haskell's defaulting would choose.
defaultsFor :: Type -> [Type]
defaultsFor whole = map choose variables
  where
    (variables, constraints, _) = tcSplitNestedSigmaTys whole
    classesOf v =
      [c | Just (c, [t]) <- map getClassPredTys_maybe constraints, t `eqType` mkTyVarTy v]
    choose v
      | isFunTy (varType v) = mkTyConTy listTyCon
      | isLevity (varType v) = liftedRepTy
      | any ((`elem` fractionalClassKeys) . getUnique) (classesOf v) = doubleTy
      | otherwise = integerTy

-- | The model, under the names of the real definitions. Each must have the real type.
exportModel :: FilePath -> [(String, [String])] -> IO Json
exportModel folder modelled = session "model" "." [folder] $ do
  setTargets [Target (TargetModule (mkModuleName m)) False Nothing | (m, _) <- modelled]
  modules <- loadAll (const [])
  namesakes <- fmap concat . forM modelled $ \(ours, theirs) -> do
    real <- concat <$> mapM exportsOf theirs
    own <- exportsOf ours
    pure [(x, y) | x <- own, Just y <- [find ((== getOccName x) . getOccName) real]]
  things <- forM namesakes $ \(x, y) -> (,) <$> lookupName x <*> lookupName y
  let defaults =
        [ (d, qualified (nameModule (getName real)) (getOccString d))
        | (Just (ATyCon own), Just (ATyCon real)) <- things
        , Just cls <- [tyConClass_maybe own]
        , (_, Just (d, _)) <- classOpItems cls
        ]
      context = Context (Map.fromList (defaults ++ map (fmap plainName) namesakes)) True []
      signature = canonical . typeOf context . idType
      clashes =
        [ plainName (getName x) ++ " should have the type " ++ written (idType y)
        | (Just (AnId x), Just (AnId y)) <- things
        , signature x /= signature y
        ]
  unless (null clashes) (liftIO (die (unlines clashes)))
  pure (Object (programOf context [] modules))
  where
    exportsOf name =
      fmap (maybe [] modInfoExports) . getModuleInfo =<< findModule (mkModuleName name) Nothing

-- * Reading modules

data Refusal = Refusal SrcSpan String deriving (Show)
instance Exception Refusal

data Loaded = Loaded
  { summary :: ModSummary
  , guts :: ModGuts
  , simplePatterns :: [SrcSpan]
  }

-- | It makes no code, reads no environment file, and writes only into the scratch folder.
session :: String -> FilePath -> [FilePath] -> Ghc a -> IO a
session package scratch folders action = runGhc (Just libdir) $ do
  initial <- getSessionDynFlags
  _ <-
    setSessionDynFlags
      (foldl gopt_set (setTmpDir scratch initial) [Opt_ForceRecomp, Opt_IgnoreInterfacePragmas])
        { hscTarget = HscNothing
        , ghcLink = NoLink
        , homeUnitId = stringToUnitId package
        , importPaths = folders
        , includePaths = addQuoteInclude (includePaths initial) folders
        , packageEnv = Just "-"
        , packageDBFlags = [NoUserPackageDB]
        , mainModIs = mkModule mainUnit (mkModuleName "no module needs a main")
        , debugLevel = 1
        , warningFlags = EnumSet.empty
        , log_action = passOnErrors
        , hooks = (hooks initial) {runPhaseHook = Just guardedPhase, runMetaHook = Just neverRun}
        }
  action
  where
    -- Only those of cpp come this way.
    passOnErrors flags _ SevError _ message = hPutStrLn stderr (showSDoc flags message)
    passOnErrors _ _ _ _ _ = pure ()
    -- Pragmas are looked at before each phase, since unlit and cpp may bring new ones to light.
    guardedPhase phase input flags = do
      case phase of
        RealPhase (Cpp _) -> liftIO (refusePragmas flags input)
        RealPhase (HsPp _) -> liftIO (refusePragmas flags input)
        _ -> pure ()
      runPhase phase input flags
    refusePragmas flags input = do
      options <- getOptionsFromFile flags input
      forM_ options $ \(L place flag) -> mapM_ (throwIO . Refusal place) (refusalOfFlag flag)
    -- Every splice, quasi-quote and annotation is run through here.
    neverRun _ (L place _) = refuse place "this would run code while compiling, so it is refused"

refuse :: MonadIO m => SrcSpan -> String -> m a
refuse place = liftIO . throwIO . Refusal place

-- | The targets and their local imports. Of a module's own flags only its language is kept.
loadAll :: (ModSummary -> [String]) -> Ghc [Loaded]
loadAll startsOf = do
  base <- getSessionDynFlags
  graph <- depanal [] False
  modules <- forM (flattenSCCs (topSortModuleGraph False graph Nothing)) $ \found -> do
    let asked = ms_hspp_opts found
        flags =
          base
            { language = language asked
            , extensions = extensions asked
            , extensionFlags = extensionFlags asked
            }
    parsed <- parseModule found {ms_hspp_opts = flags}
    let L whole source = pm_parsed_source parsed
    forM_ [place | L place AnnD {} <- hsmodDecls source] $ \place ->
      refuse place "an annotation would run code while compiling, so ANN is refused"
    added <- liftIO (mapM (startBinding flags) (zip [1 ..] (startsOf found)))
    let extended = source {hsmodDecls = hsmodDecls source ++ added}
    checked <- typecheckModule parsed {pm_parsed_source = L whole extended}
    desugared <- loadModule =<< desugarModule checked
    pure (Loaded found (coreModule desugared) (patternsIn source))
  pure (filter ((== NotBoot) . isBootSummary . summary) modules)

startName :: Int -> String
startName number = "start " ++ show number

-- | @start () = EXPRESSION@. The argument keeps the monomorphism restriction away.
startBinding :: DynFlags -> (Int, String) -> IO (LHsDecl GhcPs)
startBinding flags (number, text) = case unP (Parser.parseExpression >>= runECP_P) state of
  PFailed stuck -> throwIO (mkSrcErr (getErrorMessages stuck flags))
  POk _ body@(L place _) ->
    let name = L place (mkVarUnqual (fsLit (startName number)))
        unit = nlConVarPat (getRdrName unitDataCon) []
        equation = mkMatch (mkPrefixFunRhs name) [unit] body (noLoc emptyLocalBinds)
     in pure (L place (ValD noExtField (mkFunBind FromSource name [equation])))
  where
    file = fsLit ("<" ++ startName number ++ ">")
    state = mkPState flags (stringToStringBuffer text) (mkRealSrcLoc file 1 1)

-- | The patterns that are one constructor over variables and wildcards.
patternsIn :: Data a => a -> [SrcSpan]
patternsIn node = go node []
  where
    go :: Data b => b -> [SrcSpan] -> [SrcSpan]
    go part later = case cast part of
      Just (L place p :: LPat GhcPs) | isSimple p -> place : later
      _ -> foldr ($) later (gmapQ go part)
    isSimple, isLeaf :: Pat GhcPs -> Bool
    isSimple (ConPat _ _ fields) = all (isLeaf . unLoc) (hsConPatArgs fields)
    isSimple (TuplePat _ fields _) = all (isLeaf . unLoc) fields
    isSimple _ = False
    isLeaf VarPat {} = True
    isLeaf WildPat {} = True
    isLeaf _ = False

reportingErrors :: IO Json -> IO Json
reportingErrors action =
  action
    `catches` [ Handler (\(Refusal place text) -> failure place text)
              , Handler (report . earliest . bagToList . srcErrorMessages)
              , Handler (\(e :: GhcException) -> failure noSrcSpan (show e))
              ]
  where
    failure place text = pure (Object [("error", Text text), ("place", placeOf place)])
    earliest = minimumBy (leftmost_smallest `on` errMsgSpan)
    report e =
      let style = styled (mkErrStyle (errMsgContext e))
       in failure (errMsgSpan e) (renderWithStyle style (formatErrDoc style (errMsgDoc e)))

styled :: PprStyle -> SDocContext
styled = initSDocContext unsafeGlobalDynFlags {useUnicode = False}

written :: Type -> String
written = showSDocOneLine (styled (mkUserStyle neverQualify AllTheWay)) . ppr . tidyTopType

-- * Writing definitions

data Context = Context
  { realNames :: Map.Map Name String
  , isLibrary :: Bool
  -- ^ Its code has no places, and may use what users' code may not.
  , patterns :: [SrcSpan]
  }

-- | It is given the instances of all packages that any module has seen.
programOf :: Context -> [ClsInst] -> [Loaded] -> [(String, Json)]
programOf context external modules =
  [ ("bindings", List (map plain (filter (isWanted . fst) everything) ++ concatMap snd instances))
  , ("instances", List (map fst instances))
  , ("methods", List (concatMap (methodsOf context) classes))
  , ("types", List (map (declarationOf context) (reachedTypes (alwaysNeeded ++ mentioned))))
  ]
  where
    everything = concatMap (flattenBinds . mg_binds . guts) modules
    plain (b, e) = bindingOf context (textOf context b) b (idType b) e
    isWanted b = not (isEvidence b || any (`isPrefixOf` getOccString b) ["$tr", "$tc", "$krep"])
    classes = mapMaybe tyConClass_maybe (concatMap (mg_tcs . guts) modules)
    alwaysNeeded = [boolTy, mkListTy unitTy, doubleTy]
    mentioned = foldr (\(b, e) -> (idType b :) . typesIn e) [] everything
    local = concatMap (mg_insts . guts) modules
    instances =
      [ instanceOf context (local ++ external) i dictionary
      | i <- local
      , Just dictionary <- [lookup (is_dfun i) everything]
      ]

bindingOf :: Context -> String -> Id -> Type -> CoreExpr -> Json
bindingOf context name shown t body =
  Object
    [ ("name", Text name)
    , ("shown", Text (getOccString shown))
    , ("place", placeOf (getSrcSpan shown))
    , ("type", typeOf context t)
    , ("body", expressionOf context body)
    ]

methodsOf :: Context -> Class -> [Json]
methodsOf context cls =
  [ Object
    [ ("name", nameOf context method)
    , ("class", nameOf context cls)
    , ("default", maybe Null (nameOf context . fst) fallback)
    , ("parameters", Number (length (typeVariables (classTyVars cls))))
    ]
  | (method, fallback) <- classOpItems cls
  ]

-- | The instance, and a binding for each of its methods.
instanceOf :: Context -> [ClsInst] -> ClsInst -> CoreExpr -> (Json, [Json])
instanceOf context others this dictionary =
  ( Object
      [ ("class", nameOf context cls)
      , ("variables", List (typeVariables variables))
      , ("head", List (typesOf context (maybe [] snd (getClassPredTys_maybe conclusion))))
      , ("overlaps", Flag (any overlaps others))
      , ("methods", Object [(textOf context m, Text (nameFor m)) | (m, _) <- methods])
      ]
  , [bindingOf context (nameFor m) m (exprType e) e | (m, e) <- methods]
  )
  where
    cls = is_cls this
    (variables, _, conclusion) = tcSplitNestedSigmaTys (idType (is_dfun this))
    nameFor method = textOf context (is_dfun this) ++ " " ++ getOccString method
    overlaps other =
      is_cls_nm other == is_cls_nm this
        && is_dfun_name other /= is_dfun_name this
        && isJust (tcUnifyTys (const BindMe) (is_tys other) (is_tys this))
    methods = filter ((`elem` classMethods cls) . fst) (fieldsOf dictionary)
    -- The dictionary of a class with one field is that field, under a cast.
    fieldsOf = \case
      Lam b e -> map (fmap (Lam b)) (fieldsOf e)
      Let b e -> map (fmap (Let b)) (fieldsOf e)
      Tick _ e -> fieldsOf e
      e | isNewTyCon (classTyCon cls) -> zip (classAllSelIds cls) [Cast e (unwrapping e)]
      e -> zip (classAllSelIds cls) (filter (not . isTypeArg) (snd (collectArgs e)))
    axiom = newTyConCo (classTyCon cls)
    unwrapping e = mkUnbranchedAxInstCo Representational axiom (tyConAppArgs (exprType e)) []

-- * Writing expressions

expressionOf :: Context -> CoreExpr -> Json
expressionOf context = \case
  Tick (SourceNote place _) e
    | not (isLibrary context) -> tagged "at" [placeOf (RealSrcSpan place Nothing), go e]
  Tick _ e -> go e
  Cast e _ -> go e
  Lit literal -> literalOf literal
  Var v -> occurrenceOf context v
  Lam b e
    | isEvidence b || isLevity (varType b) -> go e
    | isTyVar b -> tagged "generic" [variableOf b, go e]
    | otherwise -> tagged "lambda" [binderOf context b, go e]
  Let (NonRec b (Type t)) e -> go (App (Lam b e) (Type t))
  Let group e -> case filter (not . isEvidence . fst) (flattenBinds [group]) of
    [] -> go e
    kept -> tagged "let" [List [List [binderOf context b, go rhs] | (b, rhs) <- kept], go e]
  Case _ b _ [(_, _, e)] | isEvidence b -> go e
  Case _ b _ _ | takesEvidence (idType b) -> unknown "seq on a value with a constraint"
  Case scrutinee b result alternatives ->
    let rest = [typeOf context result, List (map (alternativeOf context) alternatives)]
     in tagged "case" (go scrutinee : binderOf context b : rest)
  e@App {} -> fromMaybe (uncurry (applicationOf context) (collectArgs e)) (longListOf context e)
  _ -> unknown "a type as a value"
  where
    go = expressionOf context

alternativeOf :: Context -> CoreAlt -> Json
alternativeOf context (kind, fields, e) = case kind of
  DEFAULT -> tagged "otherwise" [body]
  LitAlt literal -> tagged "literal" [body, literalOf literal]
  DataAlt c
    | isBox c -> tagged "unboxed" [body, binders]
    | otherwise -> tagged "constructor" [body, binders, Number (dataConTagZ c), source]
  where
    body = expressionOf context e
    values = filter (\v -> isId v && not (isEvidence v)) fields
    binders = List (map (binderOf context) values)
    source =
      maybe Null placeOf $
        listToMaybe [p | v <- values, p <- patterns context, getSrcSpan v `isSubspanOf` p]

applicationOf :: Context -> CoreExpr -> [CoreExpr] -> Json
applicationOf context function arguments = case (function, map withoutTicks arguments) of
  (Var f, [Lit (LitString bytes)])
    | f `is` "GHC.CString.unpackCString#" -> stringOf (Bytes.unpack (untilNull bytes))
    | f `is` "GHC.CString.unpackCStringUtf8#" -> stringOf (utf8DecodeByteString (untilNull bytes))
  (Var f, _) | isDataConId_maybe f == Just doubleDataCon -> tagged "double" []
  (Var f, [_, Lit (LitNumber _ n), Lit (LitNumber _ d)])
    | isRatio f && d > 0 && gcd n d == 1 -> applied context {isLibrary = True}
  _ -> applied context
  where
    f `is` name = plainName (getName f) == name
    untilNull = Bytes.takeWhile (/= '\0')
    withoutTicks = stripTicksTopE (const True)
    applied inner = foldl apply (expressionOf inner function) arguments
    apply f (Type t) = foldl (\g x -> tagged "instance" [g, x]) f (typesOf context [t])
    apply f argument
      | isCoArg argument || isEvVarType (exprType argument) = f
      | otherwise = tagged "apply" [f, expressionOf context argument]

-- | A long literal list as a let of short ones, so that no expression gets deep.
longListOf :: Context -> CoreExpr -> Maybe Json
longListOf context whole
  | null (drop size cells) = Nothing
  | otherwise = Just (tagged "let" [List (zipWith define [1 ..] (pieces cells)), piece 1])
  where
    size = 64
    (cells, end) = cellsOf whole
    cellsOf (App (App cons@(App (Var c) _) x) rest)
      | isDataConId_maybe c == Just consDataCon = let (xs, e) = cellsOf rest in (App cons x : xs, e)
    cellsOf e = ([], e)
    pieces xs = if null xs then [] else take size xs : pieces (drop size xs)
    piece n = tagged "local" [Number (negate n), Text ""]
    after n = if n * size < length cells then piece (n + 1) else expressionOf context end
    define n xs =
      List
        [ List [Number (negate n), Text "", typeOf context (exprType end)]
        , foldr (\x rest -> tagged "apply" [expressionOf context x, rest]) (after n) xs
        ]

occurrenceOf :: Context -> Id -> Json
occurrenceOf context v
  | isEvidence v = unknown "an implicit parameter"
  | isFCallId v = unknown "a foreign import"
  -- The model relies on a ratio being in its lowest terms.
  | isRatio v && not (isLibrary context) = unknown "the constructor :%"
  | Just c <- isDataConWorkId_maybe v, not (isNewTyCon (dataConTyCon c)) = worker c
  -- GHC's own wrapper evaluates the strict fields.
  | isJust (isDataConId_maybe v) || name == "GHC.Prim.coerce"
  , Just e <- maybeUnfoldingTemplate (realIdUnfolding v) =
      expressionOf context {isLibrary = True} e
  | Just primitive <- lookup name primitives = tagged "global" [Text primitive]
  | isExternalName (getName v) = tagged "global" [nameOf context v]
  | otherwise = tagged "local" [variableOf v, nameOf context v]
  where
    name = plainName (getName v)
    identity t = tagged "lambda" [List [Number 0, Text "", t], tagged "local" [Number 0]]
    worker c
      | isBox c = identity (typeOf context (dataConOrigResTy c))
      | otherwise =
          let parameters = length (typeVariables (dataConUnivAndExTyCoVars c))
           in tagged "constructor" $
                typeNameOf context (dataConTyCon c) : map Number [dataConTagZ c, parameters]

-- | What the desugarer and derived instances call, under the names that the translation knows.
primitives :: [(String, String)]
primitives =
  [("Control.Exception.Base." ++ name, failure) | (name, failure) <- failures]
    ++ [("GHC.Err.error", "error"), ("GHC.Err.errorWithoutStackTrace", "error")]
    ++ [("GHC.Err.undefined", "undefined"), ("GHC.Prim.tagToEnum#", "fromTag")]
    ++ [("GHC.Prim.dataToTag#", "toTag"), ("GHC.Base.getTag", "toTag")]
    ++ map (fmap ("model:Model.Derived." ++)) derived
  where
    failures =
      [ ("patError", "mismatch")
      , ("nonExhaustiveGuardsError", "mismatch")
      , ("recSelError", "no field")
      , ("recConError", "no field")
      , ("noMethodBindingError", "no method")
      ]
    derived =
      [ ("GHC.Prim.void#", "void")
      , ("GHC.Types.isTrue#", "isTrue")
      , ("GHC.Prim.==#", "equalTags")
      , ("GHC.Prim./=#", "unequalTags")
      , ("GHC.Prim.<#", "lessTag")
      , ("GHC.Prim.<=#", "atMostTag")
      , ("GHC.Prim.>#", "greaterTag")
      , ("GHC.Prim.>=#", "atLeastTag")
      , ("GHC.Prim.-#", "subtractTags")
      ]

literalOf :: Literal -> Json
literalOf = \case
  LitNumber LitNumInt n -> number "Int" n
  LitNumber LitNumInteger n -> number "Integer" n
  LitChar c -> number "Char" (toInteger (ord c))
  LitString bytes -> stringOf (utf8DecodeByteString bytes)
  other -> unknown ("the type " ++ filter (/= '#') (written (literalType other)))
  where
    number t n = tagged "number" [Text t, Text (show n)]

stringOf :: String -> Json
stringOf text = tagged "string" [List (map (Number . ord) text)]

unknown :: String -> Json
unknown what = tagged "unknown" [Text what]

binderOf :: Context -> Var -> Json
binderOf context v = List [variableOf v, Text shown, typeOf context (idType v)]
  where
    shown = if isSystemName (getName v) then "" else getOccString v

isBox :: DataCon -> Bool
isBox = (`elem` [intDataCon, charDataCon])

isRatio :: Id -> Bool
isRatio v = fmap getName (isDataConId_maybe v) == Just ratioDataConName

-- | A dictionary or a coercion, or a function from such to one.
isEvidence :: Var -> Bool
isEvidence v = isId v && isEvVarType (conclusion (idType v))
  where
    conclusion t = case splitPiTy_maybe t of
      Just (b, rest) | isNamedBinder b || isEvVarType (tyBinderType b) -> conclusion rest
      _ -> t

-- | Such a value is a function, although nothing is left of that without the dictionaries.
takesEvidence :: Type -> Bool
takesEvidence t = let (_, constraints, _) = tcSplitNestedSigmaTys t in not (null constraints)

-- * Writing types

typeOf :: Context -> Type -> Json
typeOf context t | Just expanded <- coreView t = typeOf context expanded
typeOf context t = case t of
  TyVarTy v -> variableOf v
  AppTy f argument -> tagged "" [typeOf context f, typeOf context argument]
  -- What a family stands for must not be mistaken for its name on its arguments.
  TyConApp c _ | isTypeFamilyTyCon c, c /= anyTyCon -> tagged "family" [Text (getOccString c)]
  TyConApp c arguments -> List (typeNameOf context c : typesOf context arguments)
  FunTy _ _ argument result
    | isEvVarType argument -> typeOf context result
    | otherwise -> tagged "->" (typesOf context [argument, result])
  ForAllTy (Bndr v _) body ->
    foldr (\x rest -> tagged "forall" [x, rest]) (typeOf context body) (typeVariables [v])
  CastTy inner _ -> typeOf context inner
  _ -> tagged (written t) []

typesOf :: Context -> [Type] -> [Json]
typesOf context = map (typeOf context) . filter (not . isLevity . typeKind)

typeVariables :: [Var] -> [Json]
typeVariables = map variableOf . filter (\v -> isTyVar v && not (isLevity (varType v)))

-- | Types of this kind say how a value is stored or how often it is used.
isLevity :: Kind -> Bool
isLevity kind = isRuntimeRepTy kind || isMultiplicityTy kind

typeNameOf :: Context -> TyCon -> Json
typeNameOf context constructor
  | constructor `elem` [intTyCon, intPrimTyCon] = Text "Int"
  | constructor `elem` [charTyCon, charPrimTyCon] = Text "Char"
  | constructor == integerTyCon = Text "Integer"
  | constructor == voidPrimTyCon = nameOf context unitTyCon
  | isFunTyCon constructor = Text "->"
  | otherwise = nameOf context constructor

-- | A type without "constructors" or "newtype" is opaque.
declarationOf :: Context -> TyCon -> Json
declarationOf context declared =
  Object $
    ("name", typeNameOf context declared) : case tyConDataCons declared of
      [only] | isNewTyCon declared && isPlain only -> [("newtype", constructor only)]
      cs | isDataTyCon declared && all isPlain cs -> [("constructors", List (map constructor cs))]
      _ -> []
  where
    fields = map scaledThing . dataConRepArgTys
    isPlain c =
      null (dataConExTyCoVars c)
        && null (dataConTheta c)
        && not (any (\t -> mightBeUnliftedType t || takesEvidence t) (fields c))
        && fields c `eqTypes` map scaledThing (dataConOrigArgTys c)
    constructor c =
      Object
        [ ("name", Text (getOccString c))
        , ("variables", List (typeVariables (dataConUnivTyVars c)))
        , ("fields", List (map (typeOf context) (fields c)))
        , ("strict", List (map (Flag . isBanged) (dataConImplBangs c)))
        ]

typesIn :: CoreExpr -> [Type] -> [Type]
typesIn expression later = case expression of
  Var v -> idType v : later
  App f argument -> inAll [f, argument]
  Lam _ e -> typesIn e later
  Let b e -> inAll (e : rhssOfBind b)
  Case e b t alternatives -> idType b : t : inAll (e : rhssOfAlts alternatives)
  Cast e _ -> typesIn e later
  Tick _ e -> typesIn e later
  Type t -> t : later
  _ -> later
  where
    inAll = foldr typesIn later

-- | With the types of their fields, and so on.
reachedTypes :: [Type] -> [TyCon]
reachedTypes = Map.elems . visitAll Map.empty
  where
    visitAll seen = foldl visit seen . concatMap (nonDetEltsUniqSet . tyConsOfType)
    visit seen t
      | getName t `Map.member` seen || isClassTyCon t || t == voidPrimTyCon = seen
      | otherwise =
          visitAll (Map.insert (getName t) t seen) $
            map scaledThing (concatMap dataConRepArgTys (tyConDataCons t))

-- | Numbers the variables of a type by their binders.
canonical :: Json -> Json
canonical = go []
  where
    go bound (List [Text "forall", v, body]) = tagged "forall" [go (v : bound) body]
    go bound (List parts) = List (map (go bound) parts)
    go bound v@(Number _) = Number (length (takeWhile (/= v) bound))
    go _ other = other

-- * Writing names and places

variableOf :: Var -> Json
variableOf = Number . getKey . getUnique

nameOf :: NamedThing a => Context -> a -> Json
nameOf context = Text . textOf context

-- | An internal name is unique in one run only, so those of the model are marked.
textOf :: NamedThing a => Context -> a -> String
textOf context thing
  | isExternalName name = fromMaybe (plainName name) (Map.lookup name (realNames context))
  | otherwise = ['_' | isLibrary context] ++ plainName name
  where
    name = getName thing

plainName :: Name -> String
plainName name = case nameModule_maybe name of
  Just home -> qualified home (getOccString name)
  Nothing -> show (getUnique name)

-- | A local module may be named like one of base, so all others have their package in front.
qualified :: Module -> String -> String
qualified home name = package ++ moduleNameString (moduleName home) ++ "." ++ name
  where
    unit = unitString (moduleUnit home)
    package = if unit `elem` ["base", "ghc-prim", "ghc-bignum"] then "" else unit ++ ":"

placeOf :: SrcSpan -> Json
placeOf (RealSrcSpan s _) = List (Text (unpackFS (srcSpanFile s)) : map (Number . ($ s)) corners)
  where
    corners = [srcSpanStartLine, srcSpanStartCol, srcSpanEndLine, srcSpanEndCol]
placeOf _ = Null
