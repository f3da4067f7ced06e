{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE ScopedTypeVariables #-}

-- | All that depends on the version of GHC: reading modules without running them, and writing
-- their desugared Core. Coercions and dictionaries are left out. The types that remain tell which
-- instance a method is taken from. frontend/haskell/core.hpp describes the result.
module Compiler (exportModule, exportModel) where

import Control.Exception (Exception, Handler (..), catches, throwIO)
import Control.Monad (forM, forM_, unless)
import qualified Data.ByteString.Char8 as Bytes
import Data.Char (ord)
import Data.Data (Data, cast, gmapQ)
import Data.List (isPrefixOf, minimumBy, sortBy)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe, isJust, listToMaybe, mapMaybe)
import System.Exit (die)
import System.FilePath (takeDirectory, (</>))

import GHC hiding (exprType, typeKind)
import GHC.Builtin.Names (fractionalClassKeys, ioTyConName, ratioDataConName)
import GHC.Builtin.Types.Prim (charPrimTyCon, intPrimTyCon, voidPrimTyCon)
import GHC.Core.Class (classAllSelIds, classOpItems, classTyCon, classTyVars)
import GHC.Core.InstEnv (ClsInst (..), InstEnvs (..), classInstances)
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
import GHC.Tc.Types (tcVisibleOrphanMods, tcg_inst_env)
import GHC.Tc.Utils.TcType (tcSplitNestedSigmaTys)
import GHC.Types.Unique (getKey)
import GHC.Utils.Encoding (utf8DecodeByteString)
import GHC.Utils.Error (ErrMsg (..), formatErrDoc)

import Json
import Libdir (libdir)
import Refusals (refusalOfFlag)

-- * Reading modules

data Refusal = Refusal SrcSpan String deriving (Show)
instance Exception Refusal

data Loaded = Loaded
  { summary :: ModSummary
  , guts :: ModGuts
  , visibleInstances :: InstEnvs
  , simplePatterns :: [SrcSpan]
  }

-- | The module and its local imports, with a binding for each expression; or the first error.
exportModule :: FilePath -> [FilePath] -> [String] -> IO Json
exportModule file folders expressions = reportingErrors $ session "main" (takeDirectory file) folders $ \base -> do
  let isInput = (== Just file) . ml_hs_file . ms_location
  setTargets [Target (TargetFile file Nothing) False Nothing]
  names <- map (moduleNameString . ms_mod_name) . filter isInput . mgModSummaries <$> depanal [] False
  -- The module A.B in the folder A finds its neighbours from the folder above.
  let roots = [foldl (\path _ -> path </> "..") folder (filter (== '.') name) | folder <- take 1 folders, name <- names]
  _ <- setProgramDynFlags base {importPaths = folders ++ roots}
  modules <- loadAll base {importPaths = folders ++ roots} file expressions
  let own = [b | m <- modules, isInput (summary m), b <- bindersOfBinds (mg_binds (guts m))]
      named word = [b | b <- own, getOccString b == word]
      subjects
        | null expressions = sortBy (\a b -> leftmost_smallest (getSrcSpan a) (getSrcSpan b)) (filter isConstant own)
        | otherwise = concatMap (named . startName) [1 .. length expressions]
      context = Context Map.empty False (concatMap simplePatterns modules)
  pure . Object $
    programOf context modules
      ++ [ ("subjects", List [List [nameOf context (getName b), List (typesOf context (defaultsFor (idType b)))] | b <- subjects])
         , ("files", List (map Text (mapMaybe (ml_hs_file . ms_location . summary) modules)))
         ]
  where
    isConstant b =
      isExternalName (getName b) && not (isDerivedOccName (getOccName b))
        && fmap getName (tyConAppTyCon_maybe (dropForAlls (idType b))) /= Just ioTyConName

-- | A type for each type variable.
defaultsFor :: Type -> [Type]
defaultsFor whole = map choose variables
  where
    (variables, constraints, _) = tcSplitNestedSigmaTys whole
    choose v
      | isFunTy (varType v) = mkTyConTy listTyCon
      | isLevity (varType v) = if isRuntimeRepTy (varType v) then liftedRepTy else manyDataConTy
      | or [isFractional cls | Just (cls, [t]) <- map getClassPredTys_maybe constraints, t `eqType` mkTyVarTy v] = doubleTy
      | otherwise = integerTy
    isFractional cls = getUnique cls `elem` fractionalClassKeys

-- | The model, under the names of the real definitions. It fails if a type differs from the real one.
exportModel :: FilePath -> [(String, [String])] -> IO Json
exportModel folder modelled = printingErrors $ session "model" "." [folder] $ \base -> do
  setTargets [Target (TargetModule (mkModuleName m)) False Nothing | (m, _) <- modelled]
  modules <- loadAll base "" []
  pairs <- fmap concat . forM modelled $ \(ours, theirs) -> do
    real <- concat <$> mapM exportsOf theirs
    own <- exportsOf ours
    pure [(x, y) | x <- own, Just y <- [listToMaybe (filter ((== getOccName x) . getOccName) real)], x /= y]
  things <- forM pairs $ \(x, y) -> (,) <$> lookupName x <*> lookupName y
  let defaults =
        [ (d, qualified (nameModule (getName real)) (getOccString d))
        | (Just (ATyCon own), Just (ATyCon real)) <- things
        , Just cls <- [tyConClass_maybe own]
        , (_, Just (d, _)) <- classOpItems cls
        ]
      context = Context (Map.fromList (defaults ++ [(x, plainName y) | (x, y) <- pairs])) True []
      signature = canonical . typeOf context . idType
      clashes =
        [ plainName (getName x) ++ " should have the type " ++ showSDoc (gopt_set base Opt_PrintExplicitForalls) (ppr (idType y))
        | (Just (AnId x), Just (AnId y)) <- things
        , signature x /= signature y
        ]
  unless (null clashes) (liftIO (die (unlines clashes)))
  pure (Object (programOf context modules))
  where
    exportsOf name = fmap (maybe [] modInfoExports) . getModuleInfo =<< findModule (mkModuleName name) Nothing
    printingErrors action = action `catches` [Handler (\(e :: SourceError) -> die (show e))]

session :: String -> FilePath -> [FilePath] -> (DynFlags -> Ghc a) -> IO a
session home scratch folders action = runGhc (Just libdir) $ do
  initial <- getSessionDynFlags
  _ <-
    setSessionDynFlags
      (foldl gopt_set (setTmpDir scratch initial) [Opt_ForceRecomp, Opt_IgnoreInterfacePragmas])
        { hscTarget = HscNothing
        , ghcLink = NoLink
        , importPaths = folders
        , includePaths = addQuoteInclude (includePaths initial) folders
        , packageEnv = Just "-"
        , packageDBFlags = [NoUserPackageDB]
        , mainModIs = mkModule mainUnit (mkModuleName "no main")
        , debugLevel = 1
        , warningFlags = EnumSet.empty
        , homeUnitId = stringToUnitId home
        , log_action = \_ _ _ _ _ -> pure ()
        , hooks = (hooks initial) {runPhaseHook = Just guardedPhase}
        }
  action =<< getSessionDynFlags
  where
    -- The pragmas are looked at before each phase, since unlit and cpp may bring new ones to light.
    guardedPhase phase input flags = do
      case phase of
        RealPhase (Cpp _) -> liftIO (refusePragmas flags input)
        RealPhase (HsPp _) -> liftIO (refusePragmas flags input)
        _ -> pure ()
      runPhase phase input flags
    refusePragmas flags input = do
      options <- getOptionsFromFile flags input
      forM_ options $ \(L place flag) -> mapM_ (throwIO . Refusal place) (refusalOfFlag flag)

loadAll :: DynFlags -> FilePath -> [String] -> Ghc [Loaded]
loadAll base input expressions = do
  graph <- depanal [] False
  fmap (filter ((== NotBoot) . isBootSummary . summary)) . forM (flattenSCCs (topSortModuleGraph False graph Nothing)) $ \found -> do
    let asked = ms_hspp_opts found
        flags = base {language = language asked, extensions = extensions asked, extensionFlags = extensionFlags asked}
        starts = if ml_hs_file (ms_location found) == Just input then zip [1 ..] expressions else []
    parsed <- parseModule found {ms_hspp_opts = flags}
    let L whole source = pm_parsed_source parsed
    forM_ [place | L place AnnD {} <- hsmodDecls source] $ \place ->
      liftIO (throwIO (Refusal place "an annotation would run code while compiling, so ANN is refused"))
    added <- liftIO (mapM (startBinding flags) starts)
    checked <- typecheckModule parsed {pm_parsed_source = L whole source {hsmodDecls = hsmodDecls source ++ added}}
    desugared <- loadModule =<< desugarModule checked
    external <- liftIO . hscEPS =<< getSession
    let typed = fst (tm_internals_ checked)
        instances = InstEnvs (eps_inst_env external) (tcg_inst_env typed) (tcVisibleOrphanMods typed)
    pure (Loaded found (coreModule desugared) instances (patternsIn source))

startName :: Int -> String
startName number = "start " ++ show number

-- | @start () = EXPRESSION@. The argument keeps the monomorphism restriction away.
startBinding :: DynFlags -> (Int, String) -> IO (LHsDecl GhcPs)
startBinding flags (number, text) = case unP (Parser.parseExpression >>= runECP_P) state of
  PFailed stuck -> throwIO (mkSrcErr (getErrorMessages stuck flags))
  POk _ body@(L place _) ->
    let name = L place (mkVarUnqual (fsLit (startName number)))
        unit = nlConVarPat (getRdrName unitDataCon) []
     in pure (L place (ValD noExtField (mkFunBind FromSource name [mkMatch (mkPrefixFunRhs name) [unit] body (noLoc emptyLocalBinds)])))
  where
    state = mkPState flags (stringToStringBuffer text) (mkRealSrcLoc (fsLit ("<" ++ startName number ++ ">")) 1 1)

-- | The patterns that are one constructor over variables and wildcards.
patternsIn :: Data a => a -> [SrcSpan]
patternsIn node = [place | Just (L place p :: LPat GhcPs) <- [cast node], isSimple p] ++ concat (gmapQ patternsIn node)
  where
    isSimple :: Pat GhcPs -> Bool
    isSimple (ConPat _ _ fields) = all isLeaf (hsConPatArgs fields)
    isSimple (TuplePat _ fields _) = all isLeaf fields
    isSimple _ = False
    isLeaf (L _ p) = case p :: Pat GhcPs of VarPat {} -> True; WildPat {} -> True; _ -> False

reportingErrors :: IO Json -> IO Json
reportingErrors action =
  action
    `catches` [ Handler (\(Refusal place text) -> failure place text)
              , Handler (firstOf . bagToList . srcErrorMessages)
              , Handler (\(e :: GhcException) -> failure noSrcSpan (show e))
              ]
  where
    failure place text = pure (Object [("error", Text text), ("place", placeOf place)])
    firstOf errors =
      let e = minimumBy (\a b -> leftmost_smallest (errMsgSpan a) (errMsgSpan b)) errors
          style = initSDocContext unsafeGlobalDynFlags {useUnicode = False} (mkErrStyle (errMsgContext e))
       in failure (errMsgSpan e) (renderWithStyle style (formatErrDoc style (errMsgDoc e)))

written :: Type -> String
written = showSDocOneLine (initSDocContext unsafeGlobalDynFlags (mkUserStyle neverQualify AllTheWay)) . ppr . tidyTopType

-- * Writing Core

data Context = Context
  { realNames :: Map.Map Name String
  , isModel :: Bool
  , patterns :: [SrcSpan]
  }

programOf :: Context -> [Loaded] -> [(String, Json)]
programOf context modules =
  [ ("bindings", List ([binding (key b) b (idType b) e | (b, e) <- bindings] ++ concatMap snd instances))
  , ("instances", List (map fst instances))
  , ("methods", List [method cls op d | Just cls <- map tyConClass_maybe declared, (op, d) <- classOpItems cls])
  , ("types", List (map (declarationOf context) (reachedTypes roots)))
  ]
  where
    everything = concatMap (flattenBinds . mg_binds . guts) modules
    bindings = [(b, e) | (b, e) <- everything, not (isEvidence b), not (any (`isPrefixOf` getOccString b) ["$tr", "$tc", "$krep"])]
    declared = concatMap (mg_tcs . guts) modules
    roots = [boolTy, mkListTy unitTy, doubleTy] ++ concat [typesIn e ++ [idType b] | (b, e) <- everything]
    key :: NamedThing a => a -> String
    key = textOf context . getName
    method cls op fallback =
      Object
        [ ("name", Text (key op)), ("class", Text (key cls)), ("default", maybe Null (nameOf context . fst) fallback)
        , ("parameters", Number (length (typesOf context (mkTyVarTys (classTyVars cls)))))
        ]
    binding name place t e =
      Object
        [ ("name", Text name), ("shown", Text (getOccString place)), ("place", placeOf (getSrcSpan place))
        , ("type", typeOf context t), ("body", expressionOf context e)
        ]
    instances = [instanceOf m i e | m <- modules, i <- mg_insts (guts m), Just e <- [lookup (is_dfun i) everything]]
    instanceOf m i dictionary =
      let (variables, rest) = splitForAllTys (idType (is_dfun i))
          methods = methodsOf (is_cls i) dictionary
          methodName op = key (is_dfun i) ++ " " ++ getOccString op
          overlaps other = is_dfun other /= is_dfun i && isJust (tcUnifyTys (const BindMe) (is_tys other) (is_tys i))
       in ( Object
              [ ("class", nameOf context (getName (is_cls i)))
              , ("variables", List (map variableOf (filter (not . isLevity . varType) variables)))
              , ("head", List (typesOf context (maybe [] snd (getClassPredTys_maybe (snd (splitFunTys rest))))))
              , ("overlaps", Flag (any overlaps (classInstances (visibleInstances m) (is_cls i))))
              , ("methods", Object [(key op, Text (methodName op)) | (op, _) <- methods])
              ]
          , [binding (methodName op) op (exprType e) e | (op, e) <- methods]
          )

-- | Each method of a dictionary, under the dictionary's lambdas and lets.
methodsOf :: Class -> CoreExpr -> [(Id, CoreExpr)]
methodsOf cls = \case
  Lam b e -> map (fmap (Lam b)) (methodsOf cls e)
  Let b e -> map (fmap (Let b)) (methodsOf cls e)
  e | isNewTyCon (classTyCon cls) -> [(op, uncast e) | op <- classMethods cls]
  Tick _ e -> methodsOf cls e
  e -> filter ((`elem` classMethods cls) . fst) (zip (classAllSelIds cls) (filter (not . isTypeArg) (snd (collectArgs e))))
  where
    uncast e = case splitTyConApp_maybe (exprType e) of
      Just (dictionary, arguments) -> Cast e (mkUnbranchedAxInstCo Representational (newTyConCo dictionary) arguments [])
      Nothing -> e

expressionOf :: Context -> CoreExpr -> Json
expressionOf context = go
  where
    go = \case
      Tick (SourceNote place _) e | not (isModel context) -> tagged "at" [placeOf (RealSrcSpan place Nothing), go e]
      Tick _ e -> go e
      Cast e _ -> go e
      Lit literal -> literalOf literal
      Lam b e
        | isEvidence b || isLevity (varType b) -> go e
        | isTyVar b -> tagged "generic" [variableOf b, go e]
        | otherwise -> tagged "lambda" [binderOf b, go e]
      Let b e -> case filter (not . isEvidence . fst) (flattenBinds [b]) of
        [] -> go e
        group
          | any (isTyVar . fst) group -> go (foldr (\(v, t) body -> App (Lam v body) t) e group)
          | otherwise -> tagged "let" [List [List [binderOf v, go rhs] | (v, rhs) <- group], go e]
      Case _ b _ [(_, _, e)] | isEvidence b -> go e
      Case scrutinee b result alternatives -> tagged "case" [go scrutinee, binderOf b, typeOf context result, List (map alternative alternatives)]
      e -> uncurry applied (collectArgs e)

    alternative (DEFAULT, _, e) = tagged "otherwise" [go e]
    alternative (LitAlt literal, _, e) = tagged "literal" [go e, literalOf literal]
    alternative (DataAlt constructor, fields, e)
      | isBox constructor = tagged "unboxed" [go e, List (map binderOf fields)]
      | otherwise = tagged "constructor" [go e, List (map binderOf values), Number (dataConTagZ constructor), maybe Null placeOf source]
      where
        values = filter (\v -> isId v && not (isEvidence v)) fields
        source = listToMaybe [p | v <- values, p <- patterns context, getSrcSpan v `isSubspanOf` p]

    applied (Var f) arguments
      | Just text <- stringOf f arguments = tagged "string" [List (map (Number . ord) text)]
      | isDataConId_maybe f `named` ratioDataConName, not (isModel context || isFraction arguments) = unknown "the constructor :%"
      | isDataConId_maybe f == Just doubleDataCon = tagged "double" []
      | otherwise = foldl apply (variable f) arguments
    applied f arguments = foldl apply (case f of Type _ -> unknown "a type"; Coercion _ -> unknown "a coercion"; _ -> go f) arguments
    named constructor name = fmap getName constructor == Just name
    isFraction arguments = case map (stripTicksTopE (const True)) arguments of
      [_, Lit (LitNumber _ n), Lit (LitNumber _ d)] -> d > 0 && gcd n d == 1
      _ -> False

    apply f (Type t) = if isLevity (typeKind t) then f else tagged "instance" [f, typeOf context t]
    apply f argument
      | isCoArg argument || isEvVarType (exprType argument) = f
      | otherwise = tagged "apply" [f, go argument]

    variable v
      | isEvidence v = unknown "an implicit parameter"
      | Just constructor <- isDataConWorkId_maybe v, not (isNewTyCon (dataConTyCon constructor)) =
          if isBox constructor then coercion (idType v) else tagged "constructor" [typeNameOf context (dataConTyCon constructor), Number (dataConTagZ constructor), Number (length (typesOf context (mkTyVarTys (dataConUnivAndExTyCoVars constructor))))]
      | isJust (isDataConId_maybe v) || name == "GHC.Prim.coerce", Just e <- maybeUnfoldingTemplate (realIdUnfolding v) = expressionOf context {isModel = True} e
      | isFCallId v = unknown "a foreign import"
      | Just primitive <- lookup name primitives = tagged "global" [Text primitive]
      | isExternalName (getName v) = tagged "global" [nameOf context (getName v)]
      | otherwise = tagged "local" [variableOf v, nameOf context (getName v)]
      where
        name = plainName (getName v)

    coercion t = let v = Number 0 in tagged "lambda" [List [v, Text "", typeOf context (funResultTy t), Null], tagged "local" [v, Text ""]]
    binderOf v = List [variableOf v, Text (if isSystemName (getName v) then "" else getOccString v), typeOf context (idType v), if isModel context then Null else placeOf (getSrcSpan v)]
    isBox = (`elem` [intDataCon, charDataCon])

unknown :: String -> Json
unknown what = tagged "unknown" [Text what]

literalOf :: Literal -> Json
literalOf = \case
  LitNumber LitNumInt n -> tagged "number" [Text "Int", Text (show n)]
  LitNumber LitNumInteger n -> tagged "number" [Text "Integer", Text (show n)]
  LitChar c -> tagged "number" [Text "Char", Text (show (ord c))]
  LitString bytes -> tagged "string" [List (map (Number . ord) (utf8DecodeByteString bytes))]
  other -> unknown ("the type " ++ filter (/= '#') (written (literalType other)))

stringOf :: Id -> [CoreExpr] -> Maybe String
stringOf f arguments = case (plainName (getName f), map (stripTicksTopE (const True)) arguments) of
  ("GHC.CString.unpackCString#", [Lit (LitString bytes)]) -> Just (Bytes.unpack bytes)
  ("GHC.CString.unpackCStringUtf8#", [Lit (LitString bytes)]) -> Just (utf8DecodeByteString bytes)
  _ -> Nothing

-- | What the desugarer and derived instances call, under the names that the translation knows.
primitives :: [(String, String)]
primitives =
  [("Control.Exception.Base." ++ name, "mismatch") | name <- ["patError", "recSelError", "recConError", "nonExhaustiveGuardsError", "noMethodBindingError"]]
    ++ [("GHC.Err.error", "error"), ("GHC.Err.errorWithoutStackTrace", "error"), ("GHC.Err.undefined", "undefined")]
    ++ [("GHC.Prim.tagToEnum#", "fromTag"), ("GHC.Prim.dataToTag#", "toTag"), ("GHC.Base.getTag", "toTag")]
    ++ [ (real, "model:Model.Derived." ++ ours)
       | (real, ours) <-
           [ ("GHC.Prim.void#", "void"), ("GHC.Types.isTrue#", "isTrue"), ("GHC.Prim.==#", "equalTags"), ("GHC.Prim./=#", "unequalTags")
           , ("GHC.Prim.<#", "lessTag"), ("GHC.Prim.<=#", "atMostTag"), ("GHC.Prim.>#", "greaterTag"), ("GHC.Prim.>=#", "atLeastTag")
           , ("GHC.Prim.-#", "subtractTags")
           ]
       ]

typeOf :: Context -> Type -> Json
typeOf context t | Just expanded <- coreView t = typeOf context expanded
typeOf context t = case t of
  TyVarTy v -> variableOf v
  AppTy f argument -> tagged "" [typeOf context f, typeOf context argument]
  TyConApp constructor arguments -> List (typeNameOf context constructor : typesOf context arguments)
  FunTy _ _ argument result
    | isEvVarType argument -> typeOf context result
    | otherwise -> tagged "->" (typesOf context [argument, result])
  ForAllTy (Bndr v _) body
    | isLevity (varType v) || isCoVar v -> typeOf context body
    | otherwise -> tagged "forall" [variableOf v, typeOf context body]
  CastTy inner _ -> typeOf context inner
  _ -> tagged (written t) []

typesOf :: Context -> [Type] -> [Json]
typesOf context = map (typeOf context) . filter (not . isLevity . typeKind)

typeNameOf :: Context -> TyCon -> Json
typeNameOf context constructor
  | constructor `elem` [intTyCon, intPrimTyCon] = Text "Int"
  | constructor `elem` [charTyCon, charPrimTyCon] = Text "Char"
  | constructor == integerTyCon = Text "Integer"
  | constructor == voidPrimTyCon = typeNameOf context unitTyCon
  | isFunTyCon constructor = Text "->"
  | otherwise = nameOf context (getName constructor)

-- | A type without "constructors" or "newtype" is opaque.
declarationOf :: Context -> TyCon -> Json
declarationOf context declared =
  Object $
    [("name", typeNameOf context declared), ("shown", Text (getOccString declared))] ++ case tyConDataCons declared of
      [only] | isNewTyCon declared -> [("newtype", constructor only)]
      every | isDataTyCon declared && all isPlain every -> [("constructors", List (map constructor every))]
      _ -> []
  where
    fields = filter (not . isEvVarType) . map scaledThing . dataConRepArgTys
    isPlain c = null (dataConExTyCoVars c) && null (dataConEqSpec c) && not (any mightBeUnliftedType (fields c)) && fields c `eqTypes` map scaledThing (dataConOrigArgTys c)
    constructor c =
      Object
        [ ("name", Text (getOccString c))
        , ("variables", List (map variableOf (filter (not . isLevity . varType) (dataConUnivTyVars c))))
        , ("fields", List (map (typeOf context) (fields c)))
        , ("strict", List (map (Flag . isBanged) (dataConImplBangs c)))
        ]

typesIn :: CoreExpr -> [Type]
typesIn = \case
  Var v -> [idType v]
  App f argument -> typesIn f ++ typesIn argument
  Lam _ e -> typesIn e
  Let b e -> concatMap typesIn (e : rhssOfBind b)
  Case e b t alternatives -> idType b : t : concatMap typesIn (e : rhssOfAlts alternatives)
  Cast e _ -> typesIn e
  Tick _ e -> typesIn e
  Type t -> [t]
  _ -> []

-- | With the types of their fields, and so on.
reachedTypes :: [Type] -> [TyCon]
reachedTypes = Map.elems . foldl visit Map.empty . concatMap mentioned
  where
    mentioned = filter (\t -> not (isClassTyCon t) && t /= voidPrimTyCon) . nonDetEltsUniqSet . tyConsOfType
    visit seen t
      | getName t `Map.member` seen = seen
      | otherwise = foldl visit (Map.insert (getName t) t seen) (concatMap (mentioned . scaledThing) (concatMap dataConRepArgTys (tyConDataCons t)))

isEvidence :: Var -> Bool
isEvidence v = isId v && isEvVarType (snd (splitFunTys' (idType v)))
  where
    splitFunTys' t = case splitPiTy_maybe t of
      Just (binder, rest) | isNamedBinder binder || isEvVarType (tyBinderType binder) -> splitFunTys' rest
      _ -> ((), t)

-- | Types of this kind say how a value is stored or how often it is used.
isLevity :: Kind -> Bool
isLevity kind = isRuntimeRepTy kind || isMultiplicityTy kind

variableOf :: Var -> Json
variableOf = Number . getKey . getUnique

nameOf :: Context -> Name -> Json
nameOf context = Text . textOf context

textOf :: Context -> Name -> String
textOf context name
  | isExternalName name = fromMaybe (plainName name) (Map.lookup name (realNames context))
  | otherwise = ['_' | isModel context] ++ plainName name

plainName :: Name -> String
plainName name = maybe (show (getUnique name)) (`qualified` getOccString name) (nameModule_maybe name)

-- | A local module may be named like one of base, so all others have their package in front.
qualified :: Module -> String -> String
qualified home name = package ++ moduleNameString (moduleName home) ++ "." ++ name
  where
    unit = unitString (moduleUnit home)
    package = if unit `elem` ["base", "ghc-prim", "ghc-bignum"] then "" else unit ++ ":"

placeOf :: SrcSpan -> Json
placeOf (RealSrcSpan s _) = List (Text (unpackFS (srcSpanFile s)) : map (Number . ($ s)) [srcSpanStartLine, srcSpanStartCol, srcSpanEndLine, srcSpanEndCol])
placeOf _ = Null

-- | Numbers the variables of a type in the order of their binders.
canonical :: Json -> Json
canonical = go []
  where
    go bound (List [Text "forall", v, body]) = tagged "forall" [go (v : bound) body]
    go bound (List parts) = List (map (go bound) parts)
    go bound v@(Number _) = Number (length (takeWhile (/= v) bound))
    go _ other = other
